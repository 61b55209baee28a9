#pragma once

namespace vantage {

/// Joins lambdas into one function, so that std::visit can pick the one that fits a variant's content.
template <class... Lambdas>
struct Overloaded : Lambdas... {
  using Lambdas::operator()...;
};
template <class... Lambdas>
Overloaded(Lambdas...) -> Overloaded<Lambdas...>;

}  // namespace vantage
