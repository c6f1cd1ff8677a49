// Finite fields. Their lists, polynomials and matrices go through the same bindings as those of
// Z/n.
#include "bindings/define.hpp"
#include "fq/conway.hpp"

namespace chert::bindings {

void defineFields(Napi::Object exports) {
  define<fq::conwayPolynomial>(exports, "conwayPolynomial");
}

}  // namespace chert::bindings
