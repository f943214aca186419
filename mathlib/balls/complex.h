// Complex numbers as pairs of balls.
#pragma once

#include <utility>

#include "mathlib/balls/ball.h"

namespace bc::mathlib {

struct Complex {
  Ball real;
  Ball imaginary;

  // At least |real| + |imaginary|. That of a product is at most the product of those of its factors.
  Bound upper_bound() const { return real.upper_bound() + imaginary.upper_bound(); }
};

inline Complex add(Complex a, const Complex& b, Precision precision) {
  return {add(std::move(a.real), b.real, precision), add(std::move(a.imaginary), b.imaginary, precision)};
}

inline Complex subtract(Complex a, const Complex& b, Precision precision) {
  return {subtract(std::move(a.real), b.real, precision),
          subtract(std::move(a.imaginary), b.imaginary, precision)};
}

inline Complex multiply(const Complex& a, const Ball& b, Precision precision) {
  return {multiply(a.real, b, precision), multiply(a.imaginary, b, precision)};
}

inline Complex multiply(const Complex& a, const Complex& b, Precision precision) {
  return {
      subtract(multiply(a.real, b.real, precision), multiply(a.imaginary, b.imaginary, precision), precision),
      add(multiply(a.real, b.imaginary, precision), multiply(a.imaginary, b.real, precision), precision)};
}

inline Complex divide(Complex a, std::uint64_t divisor, Precision precision) {
  return {divide(std::move(a.real), divisor, precision), divide(std::move(a.imaginary), divisor, precision)};
}

// |a|^2.
inline Ball norm(const Complex& a, Precision precision) {
  return add(multiply(a.real, a.real, precision), multiply(a.imaginary, a.imaginary, precision), precision);
}

}  // namespace bc::mathlib
