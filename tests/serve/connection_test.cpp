#include <array>
#include <cstddef>
#include <cstdint>
#include <string>

#include <arpa/inet.h>
#include <fmt/core.h>
#include <gmock/gmock.h>
#include <sys/socket.h>
#include <unistd.h>

#include "octavo/serve.hpp"
#include "support/files.hpp"
#include "support/test_book.hpp"

namespace octavo::serve {
namespace {

class Connection {
 public:
  explicit Connection(const Server& server) : socket_(socket(AF_INET, SOCK_STREAM, 0)) {
    const std::string url = server.url();
    sockaddr_in address{};
    address.sin_family = AF_INET;
    address.sin_port = htons(static_cast<std::uint16_t>(std::stoi(url.substr(url.rfind(':') + 1))));
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    EXPECT_EQ(connect(socket_, reinterpret_cast<const sockaddr*>(&address), sizeof address), 0);
  }
  Connection(const Connection&) = delete;
  Connection& operator=(const Connection&) = delete;
  ~Connection() { close(socket_); }

  /// Sends `bytes`, and returns what comes back up to `last_words` or the end of the connection.
  [[nodiscard]] std::string exchange(const std::string& bytes,
                                     const std::string& last_words) const {
    send(socket_, bytes.data(), bytes.size(), MSG_NOSIGNAL);
    std::string answer;
    std::array<char, 4096> block{};
    while (answer.find(last_words) == std::string::npos) {
      const auto count = recv(socket_, block.data(), block.size(), 0);
      if (count <= 0) break;
      answer.append(block.data(), static_cast<std::size_t>(count));
    }
    return answer;
  }

 private:
  int socket_;
};

TEST(Server, NeverTakesABodyForASecondRequest) {
  const test::TempFolder folder;
  const Server server(test::minimal_book().save_zip(folder / "a.epub"), {.port = 0});
  const std::string body = "GET /nothing HTTP/1.1\r\nHost: localhost\r\n\r\n";
  const std::string length =
      fmt::format("Host: localhost\r\nContent-Length: {}\r\n\r\n", body.size());
  for (const std::string& head : {
           "POST / HTTP/1.1\r\n" + length,
           "GET / HTTP/1.1\r\n" + length,
           "HEAD / HTTP/1.1\r\n" + length,
           "POST / HTTP/1.1\r\nRange: none\r\n" + length,
           "BREW / HTTP/1.1\r\n" + length,
           std::string("PUT / HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n"),
       }) {
    const Connection connection(server);
    EXPECT_THAT(connection.exchange(head, "\r\n\r\n"), testing::StartsWith("HTTP/1.1 4")) << head;
    EXPECT_THAT(connection.exchange(body, "HTTP/1.1"), testing::Not(testing::HasSubstr("HTTP/1.1")))
        << head;
  }

  const Connection kept(server);
  for (int request = 0; request < 2; ++request) {
    EXPECT_THAT(kept.exchange(body, "this address"), testing::StartsWith("HTTP/1.1 404"));
  }
}

}  // namespace
}  // namespace octavo::serve
