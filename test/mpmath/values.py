"""Reads calls as lines of JSON, and answers each with mpmath's value.

An answer is the real and the imaginary part, each as a mantissa and an exponent of 2; or "pole"; or null where
mpmath fails, takes too long, or does not agree with itself at a higher precision.
"""

import json
import signal
import sys

import mpmath as mp

# Of CPU time, so that a busy machine gets the same answers.
SECONDS = 0.4


def over_gamma(flag, value, b):
    return value * mp.rgamma(b) if flag else value


def hypergeometric(upper, b, z, flag):
    if flag and mp.mp.isnpint(b):
        n = 1 - b
        scale = mp.fprod(mp.rf(a, n) for a in upper) * z**n / mp.factorial(n)
        return scale and scale * mp.hyper([a + n for a in upper], [n + 1], z)
    return over_gamma(flag, mp.hyper(upper, [b], z), b)


def hyp3f2(a, b, c, d, e, z, flag):
    if flag and (mp.mp.isnpint(d) or mp.mp.isnpint(e)):
        raise NotImplementedError("mpmath has no limit at the poles of the lower parameters")
    return over_gamma(flag, over_gamma(flag, mp.hyper([a, b, c], [d, e], z), d), e)


def fresnel(f, z, flag):
    scale = mp.sqrt(mp.pi / 2)
    return f(z) if flag else f(z / scale) * scale


def lower_gamma(s, z, flag):
    return z**s * (hypergeometric([s], s + 1, -z, True) if flag else mp.hyp1f1(s, s + 1, -z) / s)


def lower_beta(a, b, z, flag):
    if flag:
        return z**a * hypergeometric([a, 1 - b], a + 1, z, True) * mp.gamma(a + b) * mp.rgamma(b)
    return z**a * mp.hyp2f1(a, 1 - b, a + 1, z) / a


def jacobi(n, a, b, z):
    # mpmath's own is wrong for an integer a ≤ 0, unless the degree is an integer.
    if mp.isint(n) or not mp.mp.isnpint(a):
        return mp.jacobi(n, a, b, z)
    return hypergeometric([-n, n + a + b + 1], a + 1, (1 - z) / 2, True) * mp.gammaprod([n + a + 1], [n + 1])


def gegenbauer(n, m, z):
    # mpmath's own is 0 for every negative integer m.
    if not (mp.mp.isnpint(m) and mp.mp.isnpint(-n)):
        return mp.gegenbauer(n, m, z)
    term = lambda k: (-1) ** k * mp.rf(m, n - k) * (2 * z) ** (n - 2 * k) / (mp.factorial(k) * mp.factorial(n - 2 * k))
    return mp.fsum(term(k) for k in range(int(n) // 2 + 1))


def coulomb(f, bessel):
    # For l < −1, η = 0 lies on a cut, and mpmath may leave it. There, DLMF 33.5(ii) gives the value.
    return lambda l, eta, z: f(l, eta, z) if eta or not z else mp.sqrt(mp.pi * z / 2) * bessel(l + 0.5, z)


def partial_sum(a, b, z, count):
    return mp.fsum(mp.rf(a, k) / mp.rf(b, k) * z**k for k in range(int(count)))


def legendre_root(n, k):
    n, k = int(n + k), int(k) - 1
    guess = mp.cos(mp.pi * (k + 0.75) / (n + 0.5))
    return mp.findroot(lambda x: mp.legendre(n, x), (guess, guess + mp.mpf(10) ** -9)) if 2 * k + 1 != n else 0


def airy_zero(n, which):
    is_bi, derivative = int(which) % 2, int(which) // 2
    if n < 1000:
        return (mp.airybizero if is_bi else mp.airyaizero)(int(n), derivative)
    # mpmath's own can jump to a neighbour where the zeros are close. The guess is from DLMF 9.9(iv).
    guess = -((3 * mp.pi / 8 * (4 * n - (3 if is_bi != derivative else 1))) ** mp.fdiv(2, 3))
    f = mp.airybi if is_bi else mp.airyai
    return mp.findroot(lambda x: f(x, derivative), (guess, guess * (1 + 1 / n**2)), verify=False)


PLAIN = {
    "gamma": mp.gamma,
    "rgamma": mp.rgamma,
    "lgamma": mp.loggamma,
    "digamma": mp.digamma,
    "rising": mp.rf,
    "centralBinomial": lambda n: mp.binomial(2 * n, n),
    "zeta": mp.zeta,
    "hyp2F2": lambda a, b, c, d, z: mp.hyper([a, b], [c, d], z),
    "hyp4F3": lambda *args: mp.hyper(args[:4], args[4:7], args[7]),
    "hypSum": partial_sum,
    "hypU": mp.hyperu,
    "erf": mp.erf,
    "erfc": mp.erfc,
    "erfi": mp.erfi,
    "erfinv": mp.erfinv,
    "erfcinv": lambda x: mp.erfinv(1 - x),
    "expIntegralE": mp.expint,
    "expIntegralEi": mp.ei,
    "sinIntegral": mp.si,
    "cosIntegral": mp.ci,
    "sinhIntegral": mp.shi,
    "coshIntegral": mp.chi,
    "dilog": lambda z: z * mp.hyper([1, 1, 1], [2, 2], z) if abs(z) < 0.5 else mp.polylog(2, z),
    "besselJ": mp.besselj,
    "besselY": mp.bessely,
    "airyAi": mp.airyai,
    "airyBi": mp.airybi,
    "airyAiPrime": lambda z: mp.airyai(z, 1),
    "airyBiPrime": lambda z: mp.airybi(z, 1),
    "airyZero": airy_zero,
    "coulombF": coulomb(mp.coulombf, mp.besselj),
    "coulombG": coulomb(mp.coulombg, lambda nu, z: -mp.bessely(nu, z)),
    "chebyshevT": mp.chebyt,
    "chebyshevU": mp.chebyu,
    "hermiteH": mp.hermite,
    "jacobiP": jacobi,
    "gegenbauerC": gegenbauer,
    "laguerreL": mp.laguerre,
    "legendreP": mp.legenp,
    "legendreQ": mp.legenq,
    "legendreRoot": legendre_root,
}

WITH_FLAG = {
    "hyp0F1": lambda b, z, flag: hypergeometric([], b, z, flag),
    "hyp1F1": lambda a, b, z, flag: hypergeometric([a], b, z, flag),
    "hyp2F1": lambda a, b, c, z, flag: hypergeometric([a, b], c, z, flag),
    "hyp3F2": hyp3f2,
    "fresnelS": lambda z, flag: fresnel(mp.fresnels, z, flag),
    "fresnelC": lambda z, flag: fresnel(mp.fresnelc, z, flag),
    "gammaUpper": lambda s, z, flag: over_gamma(flag, mp.gammainc(s, z), s),
    "gammaLower": lower_gamma,
    "betaLower": lower_beta,
    "logIntegral": lambda z, flag: mp.li(z, offset=flag),
    "besselI": lambda nu, z, flag: mp.besseli(nu, z) * (mp.exp(-z) if flag else 1),
    "besselK": lambda nu, z, flag: mp.besselk(nu, z) * (mp.exp(z) if flag else 1),
}


def number(parts):
    values = [mp.fdiv(*(int(n) for n in f"{part}/1".split("/")[:2])) for part in parts]
    return mp.mpc(*values) if len(values) > 1 and values[1] else values[0]


def value_at(call, prec):
    mp.mp.prec = prec
    args = [number(parts) for parts in call["args"]]
    name = call["name"]
    return mp.mpc(PLAIN[name](*args) if name in PLAIN else WITH_FLAG[name](*args, "flag" in call))


def answer(call):
    # The arguments must keep their distance from the integers.
    prec = call["prec"] + call.get("extra", 64) + 4 * max(len(part) for parts in call["args"] for part in parts)
    try:
        first, second = value_at(call, prec), value_at(call, prec + 150)
    except ZeroDivisionError:
        return "pole"
    except ValueError as error:
        return "pole" if "pole" in str(error) else None
    if not mp.isfinite(second):
        return "pole"
    if abs(first - second) > mp.ldexp(abs(second), -call["prec"] - 40):
        return None
    return [[str(-man if sign else man), str(exp)] for sign, man, exp, _ in (second.real._mpf_, second.imag._mpf_)]


class Late(BaseException):
    pass


def on_alarm(*_):
    raise Late


signal.signal(signal.SIGPROF, on_alarm)
for line in sys.stdin:
    call = json.loads(line)
    try:
        signal.setitimer(signal.ITIMER_PROF, SECONDS * call.get("extra", 64) / 64)
        result = answer(call)
        signal.setitimer(signal.ITIMER_PROF, 0)
    except (Late, Exception):
        signal.setitimer(signal.ITIMER_PROF, 0)
        result = None
    print(json.dumps(result), flush=True)
