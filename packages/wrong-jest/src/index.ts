export * from "babel-plugin-wrong/runtime";
export { withWrong, type WithWrongOptions } from "./config/with-wrong";
