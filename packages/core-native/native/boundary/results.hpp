// From the values that kernels return to the calls of a Reply.
#pragma once

#include <string>
#include <tuple>

#include "base/poll.hpp"
#include "boundary/kernel.hpp"
#include "generated/limits.hpp"
#include "zz/list.hpp"

namespace chert::kernels {

inline void send(Reply& reply, double x) { reply.number(x); }
inline void send(Reply& reply, int x) { reply.number(x); }
inline void send(Reply& reply, size_t x) { reply.number(double(x)); }
inline void send(Reply& reply, bool x) { reply.flag(x); }
inline void send(Reply& reply, std::string_view x) { reply.text(x); }
inline void send(Reply& reply, const std::string& x) { reply.text(x); }

inline void send(Reply& reply, const zz::Entry& x) {
  requireWithinLimit(x.magnitude().size() <= limits::integerBits / 64,
                     "the result has more than 2^30 bits");
  reply.bigint(x.magnitude(), x.negative());
}

inline void send(Reply& reply, const Integer& x) { send(reply, zz::Entry(x)); }
inline void send(Reply& reply, const zz::Builder& list) { list.write(reply.words(list.words())); }

inline void send(Reply& reply, const GrowingWords& words) {
  copyPadded(reply.words(words.size()), words);
}

// These are found through `reply` when they are used, so they can nest in any order.

void sendEach(Reply& reply, const auto& items) {
  constexpr Word workOfItem = 64;
  reply.list(items.size(), [&](size_t i) {
    poll(workOfItem);
    send(reply, items[i]);
  });
}

inline void send(Reply& reply, const zz::List& list) { sendEach(reply, list); }

template <class T>
void send(Reply& reply, const std::vector<T>& items) {
  sendEach(reply, items);
}

template <class T>
void send(Reply& reply, const std::optional<T>& x) {
  if (!x) return reply.nothing();
  send(reply, *x);
}

template <size_t first, class... Parts>
void sendPart(Reply& reply, const std::tuple<Parts...>& parts, size_t i) {
  if constexpr (first < sizeof...(Parts)) {
    if (i == first) return send(reply, std::get<first>(parts));
    sendPart<first + 1>(reply, parts, i);
  }
}

template <class... Parts>
void send(Reply& reply, const std::tuple<Parts...>& parts) {
  reply.list(sizeof...(Parts), [&](size_t i) { sendPart<0>(reply, parts, i); });
}

}  // namespace chert::kernels
