import * as yamlTree from "./yaml-tree.js";

export const loadYamlTree = (): typeof yamlTree => yamlTree;
