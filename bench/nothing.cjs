// A script with nothing to do. `node -e ''` would load more than a file does.
