#pragma once

#include "support/command.hpp"

namespace octavo::cli {

void define_sign(Command& command);
void define_verify(Command& command);
void define_encrypt(Command& command);
void define_decrypt(Command& command);
void define_serve(Command& command);

}  // namespace octavo::cli
