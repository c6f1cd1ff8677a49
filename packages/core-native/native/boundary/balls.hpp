// Balls as arguments and as results.
#pragma once

#include "arb/record.hpp"
#include "boundary/results.hpp"

namespace chert::kernels {

/// The ball is copied, so the arena is free for the result, and for other calls meanwhile.
inline arb::Complex readBall(const Slot& slot) {
  In words = slot.words();
  return arb::takeRecord(words);
}

inline void send(Reply& reply, const arb::Complex& z) {
  arb::writeRecordWithTraits(reply.records(recordLength(z)), z);
}

inline void send(Reply& reply, const std::vector<arb::Complex>& balls) {
  Word length = 0;
  for (const arb::Complex& z : balls) length += recordLength(z);
  requireWithinLimit(length <= limits::arrayWords, "the result is too large");
  Out out = reply.records(length);
  for (const arb::Complex& z : balls) out = arb::writeRecordWithTraits(out, z);
}

}  // namespace chert::kernels
