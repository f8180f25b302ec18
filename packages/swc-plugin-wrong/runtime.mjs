export * from "babel-plugin-wrong/runtime";
export { default } from "babel-plugin-wrong/runtime";
