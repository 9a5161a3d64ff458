#include "check/content/written_url.hpp"

#include <algorithm>
#include <string>

#include "base/fail.hpp"
#include "base/strings.hpp"
#include "check/catalogue/musts.hpp"
#include "check/catalogue/urls.hpp"
#include "syntax/url.hpp"

namespace octavo::checker {
namespace {

/// The schemes that EPUBCheck takes for registered, the commonest first.
constexpr std::string_view schemes_known_to_epubcheck =
    "https http mailto aaa aaas acap afs cap cid crid data dav dict dns dtn fax file ftp go gopher "
    "h323 iax icap im imap info ipp irc iris iris.beep iris.lwz iris.xpc iris.xpcs javascript ldap "
    "mailserver mid modem msrp msrps mtqp mupdate news nfs nntp opaquelocktoken pack pop pres "
    "prospero rtsp service shttp sip sips snews snmp soap.beep soap.beeps tag tel telnet tftp "
    "thismessage tip tn3270 tv urn vemmi videotex wais xmlrpc.beep xmlrpc.beeps xmpp z39.50r "
    "z39.50s";

/// Most URLs in a book are valid at a glance, and need no parser.
bool is_plainly_valid(std::string_view url) {
  if (url.starts_with("//") || std::ranges::count(url, '#') > 1) return false;
  const bool is_data = url.starts_with("data:");
  return std::ranges::all_of(url, [is_data](char c) {
    if (is_alnum(c) || c == '/' || c == '.' || c == '_' || c == '-' || c == '#') return true;
    return is_data && (c == ':' || c == ';' || c == ',' || c == '+' || c == '=' || is_space(c));
  });
}

/// Validation errors of the URL Standard that EPUBCheck lets pass.
bool is_tolerated_by_epubcheck(UrlError error, std::string_view url) {
  using enum UrlError::Kind;
  if (error.kind == credentials) return std::ranges::count(url, '@') == 1;
  if (error.kind == missing_following_solidus) return starts_with_ignoring_case(url, "file:");
  return error.kind == invalid_ipv4 || error.kind == windows_drive_letter;
}

/// RFC 1035 §2.3.4, which the URL Standard leaves to the resolver.
bool has_impossible_label(std::string_view host) {
  constexpr std::size_t longest_label = 63;
  if (host.ends_with('.')) host.remove_suffix(1);
  return std::ranges::any_of(split(host, '.'), [](std::string_view label) {
    return label.empty() || label.size() > longest_label;
  });
}

ParsedUrl parse_as_written(std::string_view url) {
  std::string text(url);
  if (url.starts_with("data:")) std::erase_if(text, is_space);
  const Url any_base{.scheme = "https", .host = "container", .path = "/"};
  ParsedUrl parsed = parse_url(text, scheme_of(url).empty() ? &any_base : nullptr);
  if (parsed.url && parsed.url->is_special() && parsed.url->scheme != "file" &&
      has_impossible_label(parsed.url->host.value_or(""))) {
    return {std::nullopt, UrlError{UrlError::Kind::invalid_domain}};
  }
  if (parsed.error) return parsed;
  // EPUBCheck is stricter than the URL Standard about these two.
  if (contains(text, " ")) parsed.error = UrlError{UrlError::Kind::invalid_url_unit, U' '};
  if (contains(text, "\uFFFD")) {
    parsed.error = UrlError{UrlError::Kind::invalid_url_unit, U'\uFFFD'};
  }
  return parsed;
}

}  // namespace

bool is_registered_scheme(std::string_view scheme) {
  return has_word(schemes_known_to_epubcheck, scheme);
}

UrlChecker::UrlChecker(const Findings& findings, std::string_view base_path)
    : findings_(findings), base_{.path = std::string(base_path)} {}

UrlChecker::UrlChecker(const ResourceContext& resource, bool after_absolute_url)
    : findings_(resource.findings),
      base_{.path = std::string(resource.path)},
      growth_limit_(resource.options.limits.document_size),
      has_container_(resource.rendition != nullptr),
      after_absolute_url_(after_absolute_url) {}

bool UrlChecker::check_syntax(std::string_view url, Span span) const {
  if (is_plainly_valid(url)) return true;
  const ParsedUrl parsed = parse_as_written(url);
  if (!parsed.error || is_tolerated_by_epubcheck(*parsed.error, url)) return true;
  findings_.add(rule::invalid_url, span, url, parsed.error->describe());
  return parsed.url.has_value();
}

std::optional<Href> UrlChecker::check(std::string_view url, Span span) {
  url = trim(url);
  if (!check_syntax(url, span)) return std::nullopt;
  Href target = resolve(url);
  if (!target.is_local()) {
    after_absolute_url_ = true;
    if (url.starts_with("file:")) {
      findings_.add(rule::file_url, span, url);
    } else if (target.scheme == "file") {
      findings_.add(rule::overlooked_url_fault, span,
                    Cause{&rule::file_url, rule::file_url.details_from(url)});
    }
    return target;
  }
  if (target.leaks && has_container_) {
    findings_.add(
        after_absolute_url_ ? rule::overlooked_url_leaves_container : rule::url_leaves_container,
        span, url);
  }
  if (target.has_query) {
    findings_.add(
        after_absolute_url_ ? rule::overlooked_query_in_relative_url : rule::query_in_relative_url,
        span, url);
  }
  return target;
}

Href UrlChecker::resolve(std::string_view url) {
  // Many short URLs against one very long base would take time and memory without bound.
  growth_ += base_.path.size();
  if (growth_ > growth_limit_)
    refuse("the text of a document's resolved URLs", "document-size", growth_limit_);
  return resolve_href_against(base_, url);
}

void UrlChecker::rebase(std::string_view url, Span span) {
  url = trim(url);
  if (check_syntax(url, span)) base_ = resolve(url);
}

}  // namespace octavo::checker
