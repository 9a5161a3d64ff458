#include "octavo/serve.hpp"

#include <charconv>
#include <cstdint>
#include <optional>
#include <string>

#include "companion/commands.hpp"
#include "octavo/error.hpp"
#include "platform/process.hpp"
#include "support/book_options.hpp"
#include "support/terminal.hpp"

namespace octavo::cli {
namespace {

struct ServeArguments {
  BookOptions book;
  std::optional<std::uint16_t> port;
  bool open = false;
  bool allow_remote = false;
};

std::uint16_t port_from(const std::string& text) {
  std::uint16_t port = 0;
  const char* const end = text.data() + text.size();
  const auto parsed = std::from_chars(text.data(), end, port);
  if (parsed.ec != std::errc() || parsed.ptr != end) {
    throw Error(ErrorCode::invalid_argument,
                fmt::format("--port takes a number from 0 to 65535, not \"{}\"", text));
  }
  return port;
}

Exit run_serve(const ServeArguments& arguments) {
  const Server server(arguments.book.path, {.port = arguments.port,
                                            .allow_remote = arguments.allow_remote,
                                            .rendition = arguments.book.options.rendition,
                                            .limits = arguments.book.options.limits});
  print_line("{}", server.url());
  flush_out();
  if (is_terminal(stderr)) write_err("Open this address in a browser. Ctrl+C stops the server.\n");
  if (arguments.open && !platform::open_in_browser(server.url())) {
    complain("xdg-open could not start a browser: open the address yourself");
  }
  server.wait();
  complain("the server can take no more connections");
  return Exit::unusable;
}

}  // namespace

void define_serve(Command& command) {
  auto& arguments = command.runs(run_serve);
  add_book_options(command, arguments.book);
  command.each(
      "--port N", [&arguments](const std::string& text) { arguments.port = port_from(text); },
      "The port on 127.0.0.1, or 0 for any. By default, the first free one from 8008");
  command.flag("--open", arguments.open, "Open the reader in the default browser");
  command.flag("--allow-remote", arguments.allow_remote,
               "Let the book's scripts and remote resources use the network");
}

}  // namespace octavo::cli
