#include "syntax/url.hpp"

#include <algorithm>
#include <utility>

#include "base/strings.hpp"
#include "base/unicode.hpp"
#include "syntax/url_parts.hpp"

namespace octavo {
namespace {

// The percent-encode sets of §1.3.
constexpr std::string_view fragment_set = " \"<>`";
constexpr std::string_view query_set = " \"#<>";
constexpr std::string_view special_query_set = " \"#<>'";
constexpr std::string_view path_set = " \"#<>?^`{}";
constexpr std::string_view userinfo_set = " \"#<>?^`{}/:;=@[\\]|";

std::optional<std::uint16_t> default_port(std::string_view scheme) {
  if (scheme == "http" || scheme == "ws") return 80;
  if (scheme == "https" || scheme == "wss") return 443;
  if (scheme == "ftp") return 21;
  return std::nullopt;
}

bool is_drive_letter(std::string_view text) {
  return text.size() == 2 && is_alpha(text[0]) && (text[1] == ':' || text[1] == '|');
}

bool starts_with_drive_letter(std::string_view text) {
  return is_drive_letter(text.substr(0, text.find_first_of("/\\")));
}

/// The "/C:" that a path starts with, or nothing.
std::string_view drive_of(std::string_view path) {
  const bool has_drive = !path.empty() && starts_with_drive_letter(path.substr(1));
  return path.substr(0, has_drive ? 3 : 0);
}

/// 1 for ".", 2 for "..", however they are escaped, and 0 for any other segment.
int count_dots(std::string_view segment) {
  int dots = 0;
  for (; dots < 2 && !segment.empty(); ++dots) {
    if (segment.front() != '.' && !starts_with_ignoring_case(segment, "%2e")) return 0;
    segment.remove_prefix(segment.front() == '.' ? 1 : 3);
  }
  return segment.empty() ? dots : 0;
}

/// Cuts `text` at its first `mark`, and returns what came after that.
std::optional<std::string_view> cut_url_at(std::string_view& text, char mark) {
  const auto at = text.find(mark);
  if (at == std::string_view::npos) return std::nullopt;
  const std::string_view after = text.substr(at + 1);
  text = text.substr(0, at);
  return after;
}

/// The basic URL parser (§4.4), with a function for each group of its states. Each consumes the
/// front of `rest_`, and one that returns false has failed.
class UrlParser {
 public:
  using enum UrlError::Kind;

  explicit UrlParser(const Url* base) : base_(base) {}

  ParsedUrl parse(std::string_view input) && {
    const std::string cleaned = clean(input);
    rest_ = cleaned;
    const auto fragment = cut_url_at(rest_, '#');
    const auto query = cut_url_at(rest_, '?');
    const bool parsed = take_scheme() ? after_scheme() : without_scheme(fragment && !query);
    if (!parsed) return {std::nullopt, log_.error()};
    if (query) url_.query = encoded(*query, url_.is_special() ? special_query_set : query_set);
    if (fragment) url_.fragment = encoded(*fragment, fragment_set);
    return {std::move(url_), log_.error()};
  }

 private:
  std::string clean(std::string_view input) {
    const auto strip = [&](char c, bool unwanted) {
      if (unwanted) log_.note(invalid_url_unit, static_cast<char32_t>(c));
      return unwanted;
    };
    const auto strip_edge = [&](char c) { return strip(c, is_ascii(c) && c <= ' '); };
    while (!input.empty() && strip_edge(input.front())) input.remove_prefix(1);
    while (!input.empty() && strip_edge(input.back())) input.remove_suffix(1);
    std::string cleaned = to_valid_utf8(input);
    std::erase_if(cleaned, [&](char c) { return strip(c, c == '\t' || c == '\n' || c == '\r'); });
    return cleaned;
  }

  std::string encoded(std::string_view text, std::string_view set) {
    log_.check_units(text);
    std::string result;
    url_parts::append_encoded(result, text, set);
    return result;
  }

  bool reject(UrlError::Kind why) {
    log_.fail(why);
    return false;
  }

  void set_scheme(std::string_view scheme) {
    url_.scheme = to_lower(scheme);
    special_ = url_.is_special();
  }

  bool take_scheme() {
    const std::string_view scheme = scheme_of(rest_);
    if (scheme.empty()) return false;
    set_scheme(scheme);
    rest_.remove_prefix(scheme.size() + 1);
    return true;
  }

  bool take_slash() {
    const bool backslash = special_ && rest_.starts_with('\\');
    if (!backslash && !rest_.starts_with('/')) return false;
    if (backslash) log_.note(reverse_solidus);
    rest_.remove_prefix(1);
    return true;
  }

  std::string_view take_until_slash() {
    const std::string_view part = rest_.substr(0, rest_.find_first_of(special_ ? "/\\" : "/"));
    rest_.remove_prefix(part.size());
    return part;
  }

  bool after_scheme() {
    const bool has_slashes = rest_.starts_with("//");
    if (special_ && !has_slashes) log_.note(missing_following_solidus);
    if (url_.scheme == "file") return file();
    if (has_slashes) {
      rest_.remove_prefix(2);
      return authority();
    }
    if (special_)
      return base_ != nullptr && base_->scheme == url_.scheme ? relative() : authority();
    if (take_slash()) {
      path();
    } else {
      opaque_path();
    }
    return true;
  }

  bool without_scheme(bool fragment_follows) {
    if (base_ == nullptr || (base_->has_opaque_path && !(rest_.empty() && fragment_follows))) {
      return reject(missing_scheme);
    }
    set_scheme(base_->scheme);
    url_.has_opaque_path = base_->has_opaque_path;
    return url_.scheme == "file" ? file() : relative();
  }

  bool relative() {
    const bool from_root = take_slash();
    if (from_root && take_slash()) return authority();
    url_.username = base_->username;
    url_.password = base_->password;
    url_.host = base_->host;
    url_.port = base_->port;
    if (from_root) {
      path();
    } else {
      path_from_base();
    }
    return true;
  }

  bool file() {
    const bool has_base = base_ != nullptr && base_->scheme == "file";
    const bool from_root = take_slash();
    if (from_root && take_slash()) return file_host();
    url_.host = has_base ? base_->host : "";
    if (!has_base || starts_with_drive_letter(rest_)) {
      if (has_base && !from_root) log_.note(windows_drive_letter);
      path();
    } else if (from_root) {
      url_.path = drive_of(base_->path);
      path();
    } else {
      path_from_base();
    }
    return true;
  }

  bool file_host() {
    url_.host = "";
    if (starts_with_drive_letter(rest_)) {
      log_.note(windows_drive_letter);
    } else if (const std::string_view host = take_until_slash(); !host.empty()) {
      url_.host = url_parts::parse_host(host, false, log_);
      if (!url_.host) return false;
      if (url_.host == "localhost") url_.host = "";
    }
    take_slash();
    path();
    return true;
  }

  bool authority() {
    while (special_ && take_slash()) log_.note(missing_following_solidus);
    std::string_view host = take_until_slash();
    if (const auto at = host.rfind('@'); at != std::string_view::npos) {
      log_.note(credentials);
      std::string_view username = host.substr(0, at);
      url_.password = encoded(cut_url_at(username, ':').value_or(""), userinfo_set);
      url_.username = encoded(username, userinfo_set);
      host.remove_prefix(at + 1);
      if (host.empty()) return reject(host_missing);
    }
    if (!host_and_port(host)) return false;
    if (take_slash() || special_) path();
    return true;
  }

  bool host_and_port(std::string_view text) {
    const auto colon = text.find(':', text.starts_with('[') ? text.find(']') : 0);
    if (colon == 0 || (text.empty() && special_)) return reject(host_missing);
    url_.host = url_parts::parse_host(text.substr(0, colon), !special_, log_);
    return url_.host && (colon == std::string_view::npos || port(text.substr(colon + 1)));
  }

  bool port(std::string_view digits) {
    int number = 0;
    for (const char c : digits) {
      number = number * 10 + (c - '0');
      if (!is_digit(c) || number > 0xFFFF) return reject(invalid_port);
    }
    if (!digits.empty() && number != default_port(url_.scheme)) {
      url_.port = static_cast<std::uint16_t>(number);
    }
    return true;
  }

  void path_from_base() {
    url_.path = base_->path;
    if (rest_.empty()) {
      url_.query = base_->query;
    } else {
      shorten_path();
      path();
    }
  }

  void shorten_path() {
    if (url_.path.empty() || (url_.scheme == "file" && drive_of(url_.path) == url_.path)) return;
    url_.path.resize(url_.path.rfind('/'));
  }

  void path() {
    for (bool more = true; more;) {
      const std::string_view segment = take_until_slash();
      const int dots = count_dots(segment);
      if (dots == 2) shorten_path();
      if (dots == 0) append_segment(segment);
      more = take_slash();
      if (dots != 0 && !more) url_.path += '/';
    }
  }

  void append_segment(std::string_view segment) {
    const bool is_drive = url_.path.empty() && url_.scheme == "file" && is_drive_letter(segment);
    log_.check_units(segment);
    url_.path += '/';
    url_parts::append_encoded(url_.path, segment, path_set);
    if (is_drive) url_.path.back() = ':';
  }

  void opaque_path() {
    url_.has_opaque_path = true;
    url_.path = encoded(rest_, "");
    // Or the space would be lost if the query and fragment were taken off.
    if (url_.path.ends_with(' ')) url_.path.replace(url_.path.size() - 1, 1, "%20");
  }

  const Url* base_;
  std::string_view rest_;
  bool special_ = false;
  Url url_;
  url_parts::ErrorLog log_;
};

}  // namespace

bool Url::is_special() const { return scheme == "file" || default_port(scheme).has_value(); }

std::string Url::serialize() const {
  std::string text = scheme + ':';
  if (host) {
    text += "//" + username;
    if (!password.empty()) text += ':' + password;
    if (!username.empty() || !password.empty()) text += '@';
    text += *host;
    if (port) text += ':' + std::to_string(*port);
  } else if (path.starts_with("//")) {
    text += "/.";  // Or the first segments would be read as a host.
  }
  text += path;
  if (query) text += '?' + *query;
  if (fragment) text += '#' + *fragment;
  return text;
}

std::string_view scheme_of(std::string_view url) {
  if (url.empty() || !is_alpha(url.front())) return {};
  const auto end = std::find_if_not(url.begin(), url.end(), [](char c) {
    return is_alnum(c) || c == '+' || c == '-' || c == '.';
  });
  return end != url.end() && *end == ':' ? std::string_view(url.begin(), end) : std::string_view();
}

ParsedUrl parse_url(std::string_view input, const Url* base) {
  return UrlParser(base).parse(input);
}

}  // namespace octavo
