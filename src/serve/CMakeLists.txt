add_library(octavo_serve INTERFACE)
