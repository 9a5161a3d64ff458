#include <array>

#include "companion/commands.hpp"
#include "support/program.hpp"
#include "support/terminal.hpp"

int main(int argc, char** argv) {
  using namespace octavo::cli;
  static constexpr auto definitions = std::to_array<Definition>({
      {"sign", define_sign},
      {"verify", define_verify},
      {"encrypt", define_encrypt},
      {"decrypt", define_decrypt},
      {"serve", define_serve},
  });
  return guarded([&] {
    const auto status = run_command(definitions, std::span(argv + 1, argv + argc));
    if (!status) complain("this program is a part of `octavo`: call that instead");
    return status.value_or(Exit::unusable);
  });
}
