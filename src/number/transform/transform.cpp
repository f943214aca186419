// Schedules the transform's kernels: columns, then each row depth first, then columns again, prime by prime.
#include "number/transform/transform.h"

#include <array>
#include <bit>
#include <new>
#include <vector>

#include "number/interrupt.h"
#include "number/thread_pool.h"
#include "number/transform/bounds.h"

namespace bc {
namespace {

// Below twice this, a second thread costs more to start than it saves.
constexpr std::size_t kCoefficientsPerThread = 15'000;
// The coefficients in one task or between two polls: tens of microseconds.
constexpr std::size_t kTaskLength = 8192;
// Rows longer than this get as much padding, or all the rows of a column would share a few cache sets.
constexpr std::size_t kRowPadding = 64;

std::size_t divide_up(std::size_t a, std::size_t b) {
  return (a + b - 1) / b;
}

std::size_t row_stride(TransformShape shape) {
  return shape.row_length + (shape.row_length > kRowPadding ? kRowPadding : 0);
}

Buffer<double> make_grid(TransformShape shape) {
  return make_buffer<double>(shape.rows * row_stride(shape));
}

Residues make_residues(TransformShape shape) {
  return {make_grid(shape), make_grid(shape), make_grid(shape)};
}

// Calls a kernel's pass on a long block, a slice at a time.
void run_pass(decltype(Kernels::forward_pass) pass, double* x, const Blocks& block) {
  const std::size_t quarter = block.length / 4;
  for (std::size_t first = 0; first < quarter; first += kTaskLength) {
    poll_interrupt();
    pass(x + first, block, std::min(kTaskLength, quarter - first));
  }
}

Blocks quarter_of(const Blocks& block, std::size_t which) {
  return {block.prime, 4 * block.first_index + which, block.length / 4, 1};
}

void forward_block(const Kernels& kernels, double* x, const Blocks& block) {
  if (block.length <= kMaxChunkLength) return kernels.forward_chunk(x, block);
  run_pass(kernels.forward_pass, x, block);
  for (std::size_t i = 0; i < 4; ++i) forward_block(kernels, x + i * block.length / 4, quarter_of(block, i));
}

void multiply_block(const Kernels& kernels, double* x, double* y, bool y_is_transformed,
                    const Blocks& block) {
  if (block.length <= kMaxChunkLength) return kernels.multiply_chunk(x, y, y_is_transformed, block);
  run_pass(kernels.forward_pass, x, block);
  if (y != x && !y_is_transformed) run_pass(kernels.forward_pass, y, block);
  for (std::size_t i = 0; i < 4; ++i) {
    const std::size_t offset = i * block.length / 4;
    multiply_block(kernels, x + offset, y + offset, y_is_transformed, quarter_of(block, i));
  }
  run_pass(kernels.inverse_pass, x, block);
}

// The steps of one product, each shared among the threads of a pool.
class Transform {
 public:
  explicit Transform(TransformShape shape)
      : shape_(shape), kernels_(kernels()), pool_(shape.rows * shape.row_length / kCoefficientsPerThread) {}

  Grid grid(const Buffer<double>& data, std::size_t prime) const {
    return {data.get(), shape_.rows, shape_.row_length, row_stride(shape_), prime};
  }

  void load(const Grid& grid, LimbSpan a) {
    for_columns([&](std::size_t first, std::size_t last) {
      kernels_.forward_columns(grid, a.data(), a.size(), first, last);
    });
  }

  void forward_rows(const Grid& grid) {
    for_rows(grid, [&](std::size_t offset, const Blocks& rows) {
      forward_block(kernels_, grid.data + offset, rows);
    });
  }

  // Leaves in x the residues of the product's coefficients.
  void multiply(const Grid& x, const Grid& y, bool y_is_transformed) {
    for_rows(x, [&](std::size_t offset, const Blocks& rows) {
      multiply_block(kernels_, x.data + offset, y.data + offset, y_is_transformed, rows);
    });
    for_columns([&](std::size_t first, std::size_t last) { kernels_.inverse_columns(x, first, last); });
  }

  // Recombines runs of coefficients apart, and then adds what overflowed each into the next.
  void store(Limb* out, std::size_t size, const Residues& grids) {
    const std::size_t run =
        rows_adjoin() ? shape_.rows * shape_.row_length : std::min(shape_.row_length, kTaskLength);
    const std::size_t run_limbs = run * kLimbsPerCoefficient;
    // Every level of the inverse doubles the values, and there is none for the blocks of two.
    const std::size_t gain = std::bit_ceil(shape_.rows) * shape_.row_length / 2;
    std::vector<std::array<Limb, kOverflowLimbs>> overflows(divide_up(size, run_limbs));
    pool_.run(overflows.size(), [&](std::size_t i) {
      poll_interrupt();
      const std::size_t first =
          i * run / shape_.row_length * row_stride(shape_) + i * run % shape_.row_length;
      double* const residues[kPrimeCount] = {&grids[0][first], &grids[1][first], &grids[2][first]};
      kernels_.recombine(out + i * run_limbs, std::min(run_limbs, size - i * run_limbs), overflows[i].data(),
                         residues, gain);
    });

    const bool wraps = size == shape_.limbs();
    const auto add_at = [&](std::size_t place, LimbSpan overflow) {
      Limb carry = add_into(out + place, size - place, limbs_below(overflow, size - place));
      while (carry != 0) carry = add_one(out, size);
    };
    for (std::size_t i = 1; i < overflows.size(); ++i) add_at(i * run_limbs, overflows[i - 1]);
    if (wraps) add_at(0, overflows.back());
  }

 private:
  bool rows_adjoin() const { return row_stride(shape_) == shape_.row_length; }

  template <class Step>
  void for_columns(const Step& step) {
    const std::size_t width = std::min(shape_.row_length, kTaskLength / 16);
    pool_.run(shape_.row_length / width, [&](std::size_t i) {
      poll_interrupt();
      step(i * width, (i + 1) * width);
    });
  }

  // Short rows go to the kernel together, because each alone has too little work to fill the processor.
  template <class Step>
  void for_rows(const Grid& grid, const Step& step) {
    static_assert(kMaxTransformRows * kRowPadding / 4 <= kTwiddleCount);
    if (rows_adjoin()) return step(0, {grid.prime, 0, grid.row_length, grid.rows});
    pool_.run(grid.rows, [&](std::size_t row) {
      step(row * grid.row_stride, {grid.prime, row, grid.row_length, 1});
    });
  }

  TransformShape shape_;
  const Kernels& kernels_;
  ThreadPool pool_;
};

void require_exact(std::size_t a_limbs, std::size_t b_limbs) {
  if (std::min(a_limbs, b_limbs) > bounds::kMaxShorterCoefficients * kLimbsPerCoefficient)
    throw std::bad_alloc();
}

}  // namespace

// A row is eight vectors times a power of four, as the kernels need, so there are 9 to 32 of them in all but
// the shortest transforms, and less than a ninth is padding.
TransformShape TransformShape::holding(std::size_t limbs) {
  const std::size_t coefficients = divide_up(limbs, kLimbsPerCoefficient);
  if (coefficients > kMaxTransformLength) throw std::bad_alloc();
  std::size_t row_length = 8 * kernels().lanes;
  while (row_length * kMaxTransformRows < coefficients) row_length *= 4;
  return {std::max<std::size_t>(divide_up(coefficients, row_length), 2), row_length};
}

std::size_t TransformShape::limbs() const {
  return rows * row_length * kLimbsPerCoefficient;
}

Spectrum::Spectrum(LimbSpan a, TransformShape shape)
    : shape_(shape), factor_limbs_(a.size()), residues_(make_residues(shape)) {
  Transform transform(shape);
  for (std::size_t prime = 0; prime < kPrimeCount; ++prime) {
    const Grid grid = transform.grid(residues_[prime], prime);
    transform.load(grid, a);
    transform.forward_rows(grid);
  }
}

void transform_multiply(Limb* out, std::size_t size, LimbSpan a, LimbSpan b, TransformShape shape) {
  require_exact(a.size(), b.size());
  const bool square = a.data() == b.data() && a.size() == b.size();
  const Residues grids = make_residues(shape);
  // b's residues are needed for only one prime at a time.
  const Buffer<double> spare = square ? nullptr : make_grid(shape);
  Transform transform(shape);
  for (std::size_t prime = 0; prime < kPrimeCount; ++prime) {
    const Grid x = transform.grid(grids[prime], prime);
    const Grid y = square ? x : transform.grid(spare, prime);
    transform.load(x, a);
    if (!square) transform.load(y, b);
    transform.multiply(x, y, false);
  }
  transform.store(out, size, grids);
}

void transform_multiply(Limb* out, std::size_t size, LimbSpan a, const Spectrum& b) {
  require_exact(a.size(), b.factor_limbs());
  const Residues grids = make_residues(b.shape());
  Transform transform(b.shape());
  for (std::size_t prime = 0; prime < kPrimeCount; ++prime) {
    const Grid x = transform.grid(grids[prime], prime);
    transform.load(x, a);
    transform.multiply(x, transform.grid(b.residues()[prime], prime), true);
  }
  transform.store(out, size, grids);
}

}  // namespace bc
