#pragma once

#include <string>

#include "octavo/crypto.hpp"
#include "support/command.hpp"

namespace octavo::cli {

/// All of a file that holds a key, a certificate or a password. It may be a pipe.
std::string read_key_file(const std::string& path);

/// What `encrypt` and `decrypt` are both told.
struct CipherArguments {
  std::string book;
  SecretKey key;
  Destination destination;
  Limits limits;
};

void add_cipher_options(Command& command, CipherArguments& arguments);

}  // namespace octavo::cli
