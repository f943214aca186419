#include <doctest/doctest.h>

#include <cstdio>
#include <filesystem>
#include <map>
#include <random>
#include <set>
#include <stdexcept>

#include "platform/cpu_quota.h"
#include "platform/entropy.h"
#include "platform/huge_pages.h"
#include "platform/int128.h"

namespace bc::platform {
namespace {

#ifdef __SIZEOF_INT128__
template <class Native, class Class>
bool agree(Native x, Native y, unsigned bits) {
  const auto convert = [](Native value) {
    return Class(static_cast<std::uint64_t>(value >> 64)) << 64 | static_cast<std::uint64_t>(value);
  };
  const auto is = [](Class found, Uint128 wanted) {
    return static_cast<std::uint64_t>(found) == static_cast<std::uint64_t>(wanted) &&
           static_cast<std::uint64_t>(found >> 64) == static_cast<std::uint64_t>(wanted >> 64);
  };
  const Class a = convert(x), b = convert(y);
  const Uint128 u = x, v = y;
  const double quarter = static_cast<double>(x) / 4;
  const bool divides = y != 0 && (v != ~Uint128{0} || u != Uint128{1} << 127);
  return is(a + b, u + v) && is(a - b, u - v) && is(a * b, u * v) && is(-a, -u) && is(~a, ~u) &&
         is(a & b, u & v) && is(a | b, u | v) && is(a ^ b, u ^ v) && is(a << bits, u << bits) &&
         is(a >> bits, x >> bits) && (!divides || (is(a / b, x / y) && is(a % b, x % y))) &&
         (a <=> b) == (x <=> y) && (a == b) == (x == y) && static_cast<double>(a) == static_cast<double>(x) &&
         is(Class(quarter), static_cast<Native>(quarter)) && is(static_cast<int>(x), static_cast<int>(x)) &&
         is(static_cast<unsigned>(x), static_cast<unsigned>(x));
}

TEST_CASE("the class of two words agrees with the compiler's 128-bit integers") {
  std::mt19937_64 random(1);
  // Of every length, with runs of zeros and of ones, which make the long carries and the ties.
  const auto operand = [&] {
    Uint128 value = random() % 2 == 0 ? Uint128{random()} << 64 | random() : 0;
    for (auto runs = random() % 4; runs > 0; --runs) value ^= ~Uint128{0} << random() % 128;
    value >>= random() % 128;
    return random() % 4 == 0 ? -value : value;
  };
  int faults = 0;
  for (int round = 0; round < 50'000; ++round) {
    const Uint128 y = operand(), x = round % 4 == 0 ? y * operand() - random() % 2 : operand();
    faults += !agree<Uint128, TwoWords<false>>(x, y, round % 128);
    faults += !agree<Int128, TwoWords<true>>(x, y, round % 128);
  }
  CHECK(faults == 0);
}
#endif

using Files = std::map<std::string, std::string>;

// Calls `ask` with the path of a new folder that holds these files.
template <typename Ask>
auto ask_about(const Files& files, Ask ask) {
  const auto root = std::filesystem::temp_directory_path() / ("bc-files-" + std::to_string(random_seed()));
  for (const auto& [name, text] : files) {
    std::filesystem::create_directories((root / name).parent_path());
    std::FILE* file = std::fopen((root / name).c_str(), "w");
    std::fputs(text.c_str(), file);
    std::fclose(file);
  }
  const auto answer = ask(root.c_str());
  std::filesystem::remove_all(root);
  return answer;
}

TEST_CASE("huge pages are not used where they are turned off") {
  const auto are_allowed = [](const Files& files) { return ask_about(files, huge_pages_are_allowed); };
  const char* const of_size = "hugepages-2048kB/enabled";
  CHECK(are_allowed({{"enabled", "[always] madvise never\n"}}));
  CHECK(
      are_allowed({{"enabled", "always [madvise] never\n"}, {of_size, "always [inherit] madvise never\n"}}));
  CHECK_FALSE(are_allowed({{"enabled", "always madvise [never]\n"}}));
  CHECK_FALSE(are_allowed({{"enabled", "always madvise [never]\n"}, {of_size, "always [inherit] never\n"}}));
  CHECK_FALSE(are_allowed({{"enabled", "[always] madvise never\n"}, {of_size, "always inherit [never]\n"}}));
  CHECK_FALSE(are_allowed({}));
}

// Zero for no quota.
std::size_t quota_with(const Files& files) {
  return ask_about(files, cpu_quota).value_or(0);
}

TEST_CASE("version 2's quota is the least from the process's group upward, rounded up") {
  const auto quota = [](const char* top, const char* middle, const char* own) {
    return quota_with({{"proc/self/cgroup", "0::/a.slice/b\n"},
                       {"proc/self/mountinfo",
                        "22 1 8:1 / / rw - ext4 /dev/sda1 rw\n"
                        "30 22 0:26 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw,nsdelegate\n"},
                       {"sys/fs/cgroup/cpu.max", top},
                       {"sys/fs/cgroup/other/cpu.max", "1000 100000\n"},
                       {"sys/fs/cgroup/a.slice/cpu.max", middle},
                       {"sys/fs/cgroup/a.slice/b/cpu.max", own}});
  };
  CHECK(quota("", "max 100000\n", "max 100000\n") == 0);
  CHECK(quota("", "max 100000\n", "250000 100000\n") == 3);
  CHECK(quota("", "200000 100000\n", "800000 100000\n") == 2);
  CHECK(quota("5000 10000\n", "max 100000\n", "400000 100000\n") == 1);
  CHECK(quota("what", "100 0\n", "100") == 0);
}

TEST_CASE("version 1's quota is found on a host and in a container") {
  const auto quota = [](const std::string& top_group, const std::string& folder, const char* time) {
    return quota_with(
        {{"proc/self/cgroup", "5:cpuset:/other\n4:cpu,cpuacct:/docker/1f/job\n0::/\n"},
         {"proc/self/mountinfo", "33 31 0:31 / /set rw - cgroup cgroup rw,cpuset\n32 31 0:29 " + top_group +
                                     " /cpu,cpuacct rw - cgroup cgroup rw,cpu,cpuacct\n"},
         {"set/cpu.cfs_quota_us", "1000\n"},
         {"set/cpu.cfs_period_us", "100000\n"},
         {"cpu,cpuacct" + folder + "/cpu.cfs_quota_us", time},
         {"cpu,cpuacct" + folder + "/cpu.cfs_period_us", "50000\n"}});
  };
  CHECK(quota("/", "/docker/1f/job", "-1\n") == 0);
  CHECK(quota("/", "/docker/1f/job", "150000\n") == 3);
  CHECK(quota("/", "/docker", "100000\n") == 2);
  CHECK(quota("/docker/1f", "", "100001\n") == 3);
  CHECK(quota("/docker/1f", "/job", "200000\n") == 4);
  CHECK(quota("/elsewhere", "", "200000\n") == 0);
}

TEST_CASE("a system without control groups has no quota") {
  CHECK(quota_with({}) == 0);
}

TEST_CASE("seeds differ") {
  std::set<std::uint64_t> seeds;
  for (int i = 0; i < 100; ++i) seeds.insert(random_seed());
  CHECK(seeds.size() == 100);
}

}  // namespace
}  // namespace bc::platform
