#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <future>
#include <system_error>
#include <utility>

#include <httplib.h>
#include <sys/socket.h>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "octavo/serve.hpp"
#include "serve/assets.hpp"
#include "serve/site.hpp"
#include "syntax/path.hpp"

namespace octavo {
namespace {

constexpr const char* loopback = "127.0.0.1";
constexpr int first_default_port = 8008;
constexpr int default_port_count = 100;
/// Each open connection holds a thread, and a browser opens six to each origin.
constexpr std::size_t connection_threads = 48;
constexpr std::size_t requests_per_connection = 1000;
constexpr std::chrono::seconds idle_connection_time{2};

serve::Request request_from(const httplib::Request& received) {
  const std::string_view target = received.target;
  const std::string_view path = target.substr(0, target.find('?'));
  serve::Request request{.target = received.target,
                         .path = percent_decode(path.substr(path.starts_with('/') ? 1 : 0))};
  request.query.insert(received.params.begin(), received.params.end());
  for (const auto& [name, value] : received.headers) request.headers.emplace(to_lower(name), value);
  return request;
}

/// Ends the connection, by returning false, if the resource turns out to be damaged.
bool copy_block(ResourceStream& stream, std::size_t wanted, httplib::DataSink& sink) {
  std::array<char, 65536> block;
  try {
    const std::size_t count = stream.read({block.data(), std::min(wanted, block.size())});
    return count > 0 && sink.write(block.data(), count);
  } catch (const Error&) {
    return false;
  }
}

// Bodies go through providers, because httplib would compress others, which on loopback only costs.
void deliver(serve::Response response, httplib::Response& out) {
  out.status = static_cast<int>(response.status);
  for (const auto& [name, value] : response.headers) out.set_header(name, value);
  if (response.stream_size > 0) {
    out.set_content_provider(
        response.stream_size, response.media_type,
        [stream = response.stream](std::size_t, std::size_t length, httplib::DataSink& sink) {
          return copy_block(*stream, length, sink);
        });
  } else if (const std::size_t size = response.body.size(); size > 0) {
    out.set_content_provider(size, response.media_type,
                             [body = std::move(response.body)](
                                 std::size_t offset, std::size_t length, httplib::DataSink& sink) {
                               return sink.write(&body[offset], length);
                             });
  } else {
    out.set_content("", response.media_type);
  }
}

/// For a request that has not been read to its end, whose rest must not pass for the next one.
/// httplib ignores our "Connection: close", and hangs up only when a body's provider fails.
void refuse_and_hang_up(const httplib::Request& request, const std::string& reason,
                        httplib::Response& out) {
  auto& unread = const_cast<httplib::Request&>(request);
  unread.method = "GET";  // The answer to a HEAD would have no body to fail with.
  unread.ranges.clear();
  out.set_header("Connection", "close");
  out.set_content_provider(reason.size(), "text/plain",
                           [reason](std::size_t, std::size_t, httplib::DataSink& sink) {
                             sink.write(reason.data(), reason.size());
                             return false;
                           });
}

bool announces_body(const httplib::Request& request) {
  const auto [first, last] = request.headers.equal_range("Content-Length");
  return request.has_header("Transfer-Encoding") ||
         std::any_of(first, last, [](const auto& header) { return header.second != "0"; });
}

}  // namespace

class Server::Listener {
 public:
  Listener(const std::filesystem::path& book, const ServeOptions& options) : site_(book, options) {
    configure();
    port_ = bind(options.port);
    // httplib's own backlog of 5 drops connections when a page asks for many files at once.
    ::listen(socket_, SOMAXCONN);
    serving_ = std::async(std::launch::async, [this] { http_.listen_after_bind(); });
  }

  Listener(const Listener&) = delete;
  Listener& operator=(const Listener&) = delete;

  ~Listener() {
    // httplib ignores a stop that comes before it has started.
    while (!http_.is_running() &&
           serving_.wait_for(std::chrono::milliseconds(1)) != std::future_status::ready) {
    }
    http_.stop();
    wait();
  }

  [[nodiscard]] int port() const { return port_; }
  void wait() const { serving_.wait(); }

 private:
  void configure() {
    http_.new_task_queue = [] { return new httplib::ThreadPool(connection_threads); };
    http_.set_tcp_nodelay(true);
    http_.set_keep_alive_max_count(requests_per_connection);
    http_.set_keep_alive_timeout(idle_connection_time.count());
    // In place of httplib's SO_REUSEPORT, with which two servers would share a port in silence.
    http_.set_socket_options([this](int socket) {
      const int on = 1;
      setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
      socket_ = socket;
    });
    http_.set_pre_routing_handler([this](const httplib::Request& request, httplib::Response& out) {
      respond(request, out);
      return httplib::Server::HandlerResponse::Handled;
    });
    // Every answer of ours has a type. One without is httplib's, to a request that it gave up on.
    http_.set_error_handler([](const httplib::Request& request, httplib::Response& out) {
      if (out.has_header("Content-Type")) return;
      refuse_and_hang_up(request, "the request is malformed", out);
    });
  }

  void respond(const httplib::Request& request, httplib::Response& out) {
    const bool only_reads = request.method == "GET" || request.method == "HEAD";
    if (only_reads && !announces_body(request)) {
      // httplib would apply the ranges again, and does not check them against the length.
      const_cast<httplib::Request&>(request).ranges.clear();
      deliver(site_.respond(request_from(request)), out);
      return;
    }
    using serve::Status;
    out.status = static_cast<int>(only_reads ? Status::bad_request : Status::method_not_allowed);
    out.set_header("Allow", "GET, HEAD");
    refuse_and_hang_up(request, "this server only reads, and takes no body", out);
  }

  int bind(std::optional<std::uint16_t> wanted) {
    for (int i = 0; !wanted && i < default_port_count; ++i) {
      if (http_.bind_to_port(loopback, first_default_port + i)) return first_default_port + i;
    }
    const int port = wanted.value_or(0);
    if (port == 0) {
      if (const int any = http_.bind_to_any_port(loopback); any > 0) return any;
    } else if (http_.bind_to_port(loopback, port)) {
      return port;
    }
    if (errno == EADDRINUSE) fail(ErrorCode::io, "port {} is already in use: choose another", port);
    fail(ErrorCode::io, "cannot listen on port {}: {}", port,
         std::generic_category().message(errno));
  }

  serve::Site site_;
  httplib::Server http_;
  int socket_ = -1;
  int port_ = 0;
  std::future<void> serving_;
};

Server::Server(const std::filesystem::path& book, const ServeOptions& options) {
  if (serve::asset("index.html").empty()) {
    fail(ErrorCode::invalid_argument,
         "this build has no reader: configure it with -DOCTAVO_READER=ON, which needs npm");
  }
  listener_ = std::make_unique<Listener>(book, options);
}

Server::~Server() = default;

std::string Server::url() const {
  return fmt::format("http://{}:{}/", loopback, listener_->port());
}

void Server::wait() const { listener_->wait(); }

}  // namespace octavo
