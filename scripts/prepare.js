// npm runs this before packing, and in its own clone when it installs from a git URL.
const { compile } = require('./setup/javascript');
const { main } = require('./setup/shell');

main(() => compile('.', 'lib', 'dist'));
