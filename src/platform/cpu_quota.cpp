#include "platform/cpu_quota.h"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <cstdio>
#include <memory>
#include <string_view>

namespace bc::platform {
namespace {

constexpr std::uint64_t kUnlimited = SIZE_MAX;

// Empty if the file cannot be read.
std::string contents(const std::string& path) {
  const auto close = [](std::FILE* file) { std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "r"), close);
  std::string text;
  char piece[1024];
  while (const std::size_t count = file ? std::fread(piece, 1, sizeof piece, file.get()) : 0) {
    text.append(piece, count);
  }
  return text;
}

// Removes and returns what stands before the separator.
std::string_view take_field(std::string_view& text, std::string_view separator) {
  const std::string_view field = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), field.size() + separator.size()));
  return field;
}

bool lists_cpu(std::string_view controllers) {
  while (!controllers.empty()) {
    if (take_field(controllers, ",") == "cpu") return true;
  }
  return false;
}

// Zero for "max", -1 and a missing file, which all mean no limit.
std::uint64_t leading_number(std::string_view text) {
  std::uint64_t number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

std::uint64_t own_quota(const std::string& folder, bool is_version_1) {
  const std::string limit = contents(folder + (is_version_1 ? "/cpu.cfs_quota_us" : "/cpu.max"));
  std::string_view rest = limit;
  const std::uint64_t time = leading_number(take_field(rest, " "));
  if (time == 0) return kUnlimited;
  const std::uint64_t period =
      is_version_1 ? leading_number(contents(folder + "/cpu.cfs_period_us")) : leading_number(rest);
  return period == 0 ? kUnlimited : (time - 1) / period + 1;
}

struct Group {
  std::string_view path;
  bool is_version_1 = false;
};

// The lines are "number:controllers:path". The line for version 2 names no controllers, and counts only if no
// line for version 1 names cpu.
Group cpu_group(std::string_view memberships) {
  Group group;
  while (!memberships.empty()) {
    std::string_view line = take_field(memberships, "\n");
    take_field(line, ":");
    const std::string_view controllers = take_field(line, ":");
    if (lists_cpu(controllers)) return {line, true};
    if (controllers.empty()) group.path = line;
  }
  return group;
}

// A mount is "number parent device top-group folder ... - type source options".
std::uint64_t quota_under(std::string_view mount, Group group, const std::string& root) {
  std::string_view place = take_field(mount, " - ");
  const std::string_view type = take_field(mount, " ");
  take_field(mount, " ");
  if (group.is_version_1 ? type != "cgroup" || !lists_cpu(mount) : type != "cgroup2") return kUnlimited;
  for (int skipped = 0; skipped < 3; ++skipped) take_field(place, " ");
  const std::string_view top = take_field(place, " ");
  if (!group.path.starts_with(top)) return kUnlimited;

  std::string folder = root + std::string(take_field(place, " "));
  std::uint64_t least = own_quota(folder, group.is_version_1);
  for (std::string_view below = group.path.substr(top.size()); !below.empty();) {
    folder.append("/").append(take_field(below, "/"));
    least = std::min(least, own_quota(folder, group.is_version_1));
  }
  return least;
}

}  // namespace

std::optional<std::size_t> cpu_quota(const std::string& root) {
  const std::string memberships = contents(root + "/proc/self/cgroup");
  const std::string mounts = contents(root + "/proc/self/mountinfo");
  const Group group = cpu_group(memberships);
  std::uint64_t least = kUnlimited;
  for (std::string_view rest = mounts; !rest.empty();) {
    least = std::min(least, quota_under(take_field(rest, "\n"), group, root));
  }
  if (least == kUnlimited) return std::nullopt;
  return static_cast<std::size_t>(least);
}

}  // namespace bc::platform
