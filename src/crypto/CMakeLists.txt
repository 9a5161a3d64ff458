add_library(octavo_crypto INTERFACE)
