// The terminal's view of the running calculator.
#pragma once

#include "cli/output.h"
#include "cli/read_run_loop.h"
#include "terminal/workspace.h"

namespace bc::cli {

class LoopWorkspace final : public terminal::Workspace {
 public:
  LoopWorkspace(const Options& options, ReadRunLoop& loop, StandardOutput& out, Reporter& reporter)
      : options_(options), loop_(loop), out_(out), reporter_(reporter) {}

  std::size_t name_count() const override { return loop_.program().names().size(); }
  terminal::UserName name(std::size_t index) const override;
  terminal::UserName find(std::string_view spelling) const override;
  std::int64_t history_limit() const override { return loop_.history_limit(); }
  std::string value_of(std::size_t index) override;
  std::size_t array_length(std::size_t index) override { return loop_.machine().array_length(index); }
  std::optional<std::size_t> reload() override;

 private:
  std::size_t reload(const SourceName& file, std::span<const SourceName> later_sources);

  const Options& options_;
  ReadRunLoop& loop_;
  StandardOutput& out_;
  Reporter& reporter_;
};

}  // namespace bc::cli
