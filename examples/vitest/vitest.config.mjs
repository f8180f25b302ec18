import wrong from "babel-plugin-wrong/vite";
import { defineConfig } from "vitest/config";

export default defineConfig({ plugins: [wrong()] });
