export * from "babel-plugin-wrong/runtime";
