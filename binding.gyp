# For prebuildify, which drives only node-gyp. The build itself is in CMakeLists.txt.
{
  "targets": [
    {
      "target_name": "circle_coloring",
      "type": "none",
      "actions": [
        {
          "action_name": "cmake",
          "inputs": ["CMakeLists.txt"],
          "outputs": ["<(PRODUCT_DIR)/circle_coloring.node"],
          "action": ["node", "<(module_root_dir)/scripts/prebuild.js", "<@(_outputs)"]
        }
      ]
    }
  ]
}
