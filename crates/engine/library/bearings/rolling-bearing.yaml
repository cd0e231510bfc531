kind: method
name: rolling-bearing
title: Ball or roller bearing
about: The equivalent load, life and ratings of a rolling bearing. Given the bore d, it chooses a deep-groove ball bearing from the catalogue. A thrust needs the factors X and Y, or the static rating C_0 of a ball bearing, from which they are read.
source: Bhandari, Design of Machine Elements, chapter 15; Khurmi and Gupta, A Textbook of Machine Design, chapter 27; Budynas and Nisbett, Shigley's Mechanical Engineering Design, chapter 11

options:
  type:
    name: kind of bearing
    values: [ball, roller]
    says:
      ball: It is a ball bearing.
      roller: It is a roller bearing.
    implied_by: {ball: exponent = 3, roller: exponent >= 3.3}
  rotating:
    name: ring that rotates
    values: [inner, outer]
    says:
      inner: The inner ring rotates.
      outer: The outer ring rotates.
    implied_by: {outer: V = 1.2}
  series:
    name: series of the catalogue
    values: [any]
    table: ball-bearings
    column: series
    says:
      any: ''
      other: Choose the bearing from series {{ value }}.
  weibull:
    name: law of reliability
    values: [two-parameter, three-parameter]
    says:
      two-parameter: Use Weibull's law with two parameters.
      three-parameter: Use Weibull's law with three parameters.
    implied_by: {three-parameter: [x_0, theta]}

symbols:
  F_r: {name: radial load, unit: N, acts_as: load}
  F_a: {name: axial load, unit: N, absent: 0, acts_as: load}
  K_s: {name: service factor, absent: 1, range: 1 to 4}
  X: {name: radial factor, absent: 1, range: 0 to 1}
  Y: {name: thrust factor, absent: 0, range: 0 to 5}
  P: {name: equivalent load, unit: N, heading: Equivalent load, acts_as: load}
  C: {name: dynamic load rating, unit: N, range: 200 N to 20000 kN, heading: Dynamic load rating, acts_as: size}
  L: {name: life, reads: million revolutions, heading: Life, acts_as: safety}
  L_h: {name: life in hours, as_limit: required life, unit: h, heading: Life, acts_as: safety}
  N: {name: speed, unit: rpm, range: 1 to 100000 rpm}

extras:
  V: {name: rotation factor, absent: 1, range: 1 to 1.4}
  C_0: {name: static load rating, unit: N, range: 100 N to 30000 kN}
  thrust_ratio: {name: ratio of the thrust to the static rating, tex: F_a/C_0, heading: Load factors}
  e: {name: limiting ratio of thrust to radial load, heading: Load factors}
  X_t: {name: radial factor for a large thrust, plain: true}
  Y_t: {name: thrust factor for a large thrust, heading: Load factors}
  loads: {name: loads in the parts of the cycle, tex: F_i, unit: N, list: true, item: Part, acts_as: load}
  speeds: {name: speeds in the parts of the cycle, tex: N_i, unit: rpm, list: true, item: Part}
  shares: {name: shares of the time in the parts of the cycle, tex: t_i, list: true, item: Part}
  F_m: {name: mean load of the cycle, unit: N, heading: Mean load of the cycle}
  R: {name: reliability, unit: '%', range: 5 to 99.99 %, at_most: 1, heading: Reliability}
  R_s: {name: reliability of the set of bearings, unit: '%', at_most: 1, heading: Reliability}
  n_b: {name: number of bearings in the set, count: true}
  slope: {name: Weibull slope, tex: b, plain: true, range: 1 to 2}
  x_0: {name: least life as a multiple of the rating life, plain: true, range: 0 to 0.1}
  theta: {name: characteristic life as a multiple of the rating life, plain: true, range: 2 to 10}
  exponent: {name: exponent of the life equation, tex: k, plain: true, range: 2.5 to 4}
  L_50: {name: median life, reads: million revolutions, heading: Median life}
  a_1: {name: life factor for reliability, absent: 1, heading: Reliability}
  L_10: {name: rating life, reads: million revolutions, heading: Reliability}
  d: {name: bore, unit: mm, range: 3 to 1000 mm}
  D: {name: outside diameter, unit: mm}
  B: {name: width, unit: mm}
  C_r: {name: dynamic rating needed, unit: N, heading: Dynamic load rating, acts_as: size}
  L_a: {name: life of the chosen bearing, unit: h, heading: Life of the chosen bearing}
  X_0: {name: static radial factor, plain: true}
  Y_0: {name: static thrust factor, plain: true}
  P_0: {name: equivalent static load, unit: N, heading: Static load}
  s_0: {name: static factor of safety, range: 0.4 to 50, heading: Static load, acts_as: safety}
  mu: {name: coefficient of friction at the bore, range: 0.0005 to 0.02}
  T_f: {name: friction torque, unit: N*m, heading: Friction}
  H_g: {name: power lost in friction, unit: W, heading: Friction}

relations:
  - {equation: slope = 1.17, when: {weibull: two-parameter}, given_wins: true}
  - {equation: slope = 1.483, when: {weibull: three-parameter}, given_wins: true}
  - {equation: x_0 = 0.02, when: {weibull: three-parameter}, given_wins: true}
  - {equation: theta = 4.459, when: {weibull: three-parameter}, given_wins: true}
  - {equation: X_t = 0.56, when: {type: ball}, given_wins: true}
  - {equation: X_0 = 0.6, when: {type: ball}, given_wins: true}
  - {equation: Y_0 = 0.5, when: {type: ball}, given_wins: true}
  - {equation: V = 1.2, when: {rotating: outer}, given_wins: true, text: 'With the outer ring turning, the rotation factor is'}

  # In a selection these must not be left open, or the first bearing tried would be made to fit by them.
  - equation: K_s = 1
    when: {type: ball, uses_all: [d], uses: [K_s], given: [L, L_h, L_10, L_50, C_r]}
    unless: {given: [C, K_s, P]}
    text: With no shock stated, the service factor is
  - equation: V = 1
    when: {type: ball, rotating: inner, uses_all: [d], uses: [V], given: [L, L_h, L_10, L_50, C_r]}
    unless: {given: [C, V, P]}
    text: With the inner ring turning, the rotation factor is
  - equation: X = 1
    when: {type: ball, uses_all: [d], uses: [X], given: [L, L_h, L_10, L_50, C_r]}
    unless: {given: [C, X, F_a, P]}
    text: With no thrust, the radial factor is
  - equation: Y = 0
    when: {type: ball, uses_all: [d], uses: [Y], given: [L, L_h, L_10, L_50, C_r]}
    unless: {given: [C, Y, F_a, P]}
    text: With no thrust, the thrust factor is
  - equation: F_a = [0 N]
    when: {type: ball, uses_all: [d], uses: [F_a], given: [L, L_h, L_10, L_50, C_r]}
    unless: {given: [C, F_a, P]}
    text: The load is purely radial,
  - equation: a_1 = 1
    when: {type: ball, uses_all: [d], uses: [a_1, R], given: [L, L_h, L_10, L_50, C_r]}
    unless: {given: [C, a_1, R, R_s]}
    text: With no reliability stated, the bearing is chosen for that of its rating, and the life factor is
  # Nor may the rotation factor be fitted to a load that the static rating has fixed.
  - equation: V = 1
    when: {rotating: inner, uses: [V], given: [s_0], uses_all: [C, C_0, F_r]}
    unless: {given: [V, P, F_r], uses: [d]}
    text: With the inner ring turning, the rotation factor is

  - equation: L = 60*N*L_h/10^6
    units: {N: rpm, L_h: h}
    marks: 2
    text: The life in millions of revolutions is
  - equation: thrust_ratio = F_a/C_0
    when: {type: ball, uses: [F_a]}
    unless: {given: [X, Y]}
    text: The load factors depend on the ratio
  - table: ball-bearing-factors
    read: {e: e, Y_t: Y}
    at: {thrust_ratio: thrust_ratio}
    match: clamp
    when: {type: ball, uses: [F_a]}
    unless: {given: [X, Y]}
  - equation: X = if(F_a <= e*V*F_r, 1, X_t)
    when: {type: ball, uses_all: [F_a], uses: [C_0, d, e]}
    unless: {given: [X, Y]}
    heading: Load factors
    text: The radial factor is then
    then: the thrust is too small to count
    else: the thrust counts
  - equation: Y = if(F_a <= e*V*F_r, 0, Y_t)
    when: {type: ball, uses_all: [F_a], uses: [C_0, d, e]}
    unless: {given: [X, Y]}
    heading: Load factors
    text: The thrust factor is
    then: the thrust is too small to count
    else: the thrust counts
  # No table gives the factors of a roller bearing, so neither its bore nor its static rating calls for them.
  - equation: X = if(F_a <= e*V*F_r, 1, X_t)
    when: {type: roller, uses_all: [F_a, e]}
    unless: {given: [X, Y]}
    heading: Load factors
    text: The radial factor is then
    then: the thrust is too small to count
    else: the thrust counts
  - equation: Y = if(F_a <= e*V*F_r, 0, Y_t)
    when: {type: roller, uses_all: [F_a, e]}
    unless: {given: [X, Y]}
    heading: Load factors
    text: The thrust factor is
    then: the thrust is too small to count
    else: the thrust counts
  # With `e` alone, a slight thrust needs no factor.
  - equation: Y = 0
    when: {given: [e]}
    unless: {given: [X, Y, Y_t, C_0, C_r, P], uses: [d, Y]}
  - warning: The thrust is above `e` times the radial load, yet it is left out, since its factor is not known. Give `X` and `Y`.
    if: if(Y > 0, 0*F_a, F_a) > e*V*F_r
    when: {given: [e]}
  - warning: The thrust factor `Y` is given without the radial factor `X`, which is taken as 1. Give `X` as well; where the thrust counts, it is 0.56 for a deep-groove ball bearing.
    if: Y*F_a*F_r > 0
    when: {given: [Y], absent: X}
  - id: equivalent-load
    equation: P = K_s*(X*V*F_r + Y*F_a)
    unless: {given: [loads, X]}
    marks: 2
    text: The steady radial load that would give the same life is
  # Stated factors are those for a large thrust, and with a slight one they give less than the radial load.
  - id: equivalent-load
    equation: P = K_s*max(V*F_r, X*V*F_r + Y*F_a)
    when: {given: [X]}
    unless: {given: [loads, e]}
    marks: 2
    text: The steady radial load that would give the same life is never less than the radial load itself,
  # Where X is 1, as for a slight thrust on two rows of balls, the factors hold below e as well.
  - id: equivalent-load
    equation: P = K_s*if(X >= 1, X*V*F_r + Y*F_a, if(F_a > e*V*F_r, X*V*F_r + Y*F_a, V*F_r))
    when: {given: [X], uses_all: [e]}
    unless: {given: [loads]}
    marks: 2
    text: The steady radial load that would give the same life is
    then: [the radial load counts in full and the thrust adds to it, the thrust counts]
    else: the thrust is too small to count

  - warning: The shares of the cycle should add up to 1, or 100 %, and they miss it by {{ left.value }}.
    if: abs(sum(shares) - 1) > 0.005
  - {equation: N = sum(shares*speeds), when: {uses: [speeds]}, heading: Mean load of the cycle, text: The mean speed over the cycle is}
  - equation: F_m = cbrt(sum(shares*speeds*loads^3)/N)
    when: {type: ball, uses: [speeds]}
    unless: {given: [exponent]}
    marks: 3
    text: Each load does damage in proportion to its cube and to the revolutions made under it. The mean load is
  - equation: F_m = cbrt(sum(shares*loads^3))
    when: {type: ball, uses: [loads]}
    unless: {uses: [speeds], given: [exponent]}
    marks: 3
    text: Each load does damage in proportion to its cube and to the time for which it acts. The mean load is
  - equation: F_m = (sum(shares*speeds*loads^(10/3))/N)^(3/10)
    when: {type: roller, uses: [speeds]}
    unless: {given: [exponent]}
    marks: 3
    text: Each load does damage in proportion to its 10/3 power and to the revolutions made under it. The mean load is
  - equation: F_m = sum(shares*loads^(10/3))^(3/10)
    when: {type: roller, uses: [loads]}
    unless: {uses: [speeds], given: [exponent]}
    marks: 3
    text: Each load does damage in proportion to its 10/3 power and to the time for which it acts. The mean load is
  - equation: F_m = (sum(shares*speeds*loads^exponent)/N)^(1/exponent)
    when: {given: [exponent], uses: [speeds]}
    units: {F_m: N, loads: N, speeds: rpm, N: rpm}
    marks: 3
    text: The mean load, weighted by revolutions and with the exponent of the life equation, is
  - equation: F_m = sum(shares*loads^exponent)^(1/exponent)
    when: {given: [exponent], uses: [loads]}
    unless: {uses: [speeds]}
    units: {F_m: N, loads: N}
    marks: 3
    text: The mean load, weighted by time and with the exponent of the life equation, is
  - {equation: P = K_s*V*F_m, when: {uses: [loads]}, text: The equivalent load is}

  - {equation: R_s = R^n_b, when: {uses: [R_s]}, text: 'The set survives only if every bearing does, and its reliability is'}
  - equation: a_1 = (ln(R)/ln(0.9))^(1/slope)
    also: [ln(R) = a_1^slope*ln(0.9)]
    when: {weibull: two-parameter, uses: [R, R_s]}
    marks: 2
    text: Ratings are for a reliability of 90 %. By Weibull's law, the factor on the life at another reliability is given by
  - equation: a_1 = x_0 + (theta - x_0)*ln(1/R)^(1/slope)
    when: {weibull: three-parameter, uses: [R, R_s]}
    marks: 2
    text: Ratings are for a reliability of 90 %. By Weibull's law with three parameters, the factor on the life at another reliability is
  - equation: L_50 = 5*L/a_1
    when: {weibull: two-parameter, uses: [L_50]}
    unless: {given: [slope]}
    text: Half of the bearings last about five times the rating life,
  - equation: L_50 = (L/a_1)*(ln(0.5)/ln(0.9))^(1/slope)
    when: {weibull: two-parameter, uses: [L_50], given: [slope]}
    text: By Weibull's law, the life that half of the bearings reach is
  - equation: L_50 = (L/a_1)*(x_0 + (theta - x_0)*ln(2)^(1/slope))
    when: {weibull: three-parameter, uses: [L_50]}
    text: By Weibull's law with three parameters, the life that half of the bearings reach is
  - {equation: L = a_1*L_10, when: {uses: [L_10]}, text: The life at the stated reliability is}
  - id: life
    equation: L = a_1*(C/P)^3
    when: {type: ball}
    unless: {uses: [exponent, d]}
    marks: 3
    text: The life of a ball bearing, in millions of revolutions, is
  - id: life
    equation: L = a_1*(C/P)^(10/3)
    when: {type: roller}
    unless: {uses: [exponent]}
    marks: 3
    text: The life of a roller bearing, in millions of revolutions, is
  - id: life
    equation: L = a_1*(C/P)^exponent
    when: {uses: [exponent]}
    marks: 3
    text: The life, in millions of revolutions, is

  - equation: C_r = P*cbrt(L/a_1)
    when: {type: ball, uses: [d]}
    unless: {uses: [exponent]}
    marks: 3
    text: To give this life, a ball bearing needs the dynamic rating
  - {equation: C_r = C, when: {type: ball, uses: [C_r]}, unless: {uses: [d], given: [C]}, text: The dynamic rating needed is}
  - {equation: C_r = C, when: {type: roller, uses: [C_r]}, unless: {given: [C]}, text: The dynamic rating needed is}
  - id: rating
    limit: C_r <= C
    when: {type: ball, uses: [d], given: [C]}
    unless: {uses: [exponent]}
    text: The rating needed must not pass that of the bearing,
    heading: Dynamic load rating
    safe: The bearing will give the life required.
    unsafe: The bearing will not last. Use a heavier series, a larger bore or a roller bearing.
  - id: rating
    limit: C_r <= C
    when: {type: ball, uses: [d]}
    unless: {uses: [exponent], given: [C, s_0]}
    text: The rating needed must not pass that of the bearing,
    heading: Dynamic load rating
    safe: The bearing will give the life required.
    unsafe: The bearing will not last. Use a heavier series, a larger bore or a roller bearing.
  # A selection tries one limit, so this one holds both ratings.
  - id: rating
    limit: max(C_r/C, s_0*P_0/C_0) <= 1
    when: {type: ball, uses: [d], given: [s_0]}
    unless: {uses: [exponent], given: [C]}
    text: The bearing must have both the dynamic and the static rating that are needed,
    heading: Check of both ratings
    safe: The bearing will give the life required, and will not be dented.
    unsafe: The bearing will not do. Use a heavier series, a larger bore or a roller bearing.
  - warning: The static rating that is given takes the place of the catalogue's for every bearing that is tried. To choose from the catalogue, leave `C_0` out. To check one bearing, give its `C` too.
    if: C_r*C_0 > 0
    when: {type: ball, uses: [d], given: [C_0]}
    unless: {given: [C, exponent]}
  - equation: L_a = a_1*(C/P)^3*(10^6/(60*N))
    when: {type: ball, uses: [L_a]}
    unless: {given: [exponent]}
    units: {L_a: h, C: N, P: N, N: rpm}
    text: The chosen bearing will last
  - equation: L_a = a_1*(C/P)^(10/3)*(10^6/(60*N))
    when: {type: roller, uses: [L_a], given: [C]}
    unless: {given: [exponent]}
    units: {L_a: h, C: N, P: N, N: rpm}
    text: The chosen bearing will last
  - equation: L_a = a_1*(C/P)^exponent*(10^6/(60*N))
    when: {given: [exponent], uses: [L_a]}
    units: {L_a: h, C: N, P: N, N: rpm}
    text: The chosen bearing will last

  - equation: P_0 = max(F_r, X_0*F_r + Y_0*F_a)
    when: {uses: [P_0, s_0], uses_all: [F_a]}
    text: The equivalent static load is never taken as less than the radial load,
  - {equation: P_0 = F_r, when: {uses: [P_0, s_0]}, unless: {uses: [F_a, loads]}, text: 'With no thrust, the equivalent static load is'}
  - {equation: P_0 = max(loads), when: {uses: [P_0, s_0], given: [loads]}, unless: {uses: [F_a]}, text: 'The static load is the greatest of the cycle,'}
  - id: static
    limit: s_0*P_0 <= C_0
    when: {uses: [P_0, s_0]}
    text: The static rating must cover this load with a factor of safety,
    heading: Static load
    safe: The bearing is safe at rest.
    unsafe: The raceways will be dented. Use a bearing with a higher static rating.
  - {equation: T_f = mu*P*d/2, when: {uses: [mu]}, text: The friction torque is}
  - {equation: H_g = T_f*N, when: {uses: [H_g]}, text: The power lost in friction is}
  - remark: The friction is worked at the equivalent load, which includes the service factor of {{ K_s.value }}. Divide by it for the friction in steady running.
    if: K_s*T_f > T_f

  - id: static-rating
    valid: F_r <= C_0
    unless: {given: [F_a, s_0]}
    text: The load of {{ F_r.value }} is above the static rating of {{ C_0.value }}, so the raceways will be dented whatever the fatigue life. Use a bearing with a higher static rating.
  - id: static-rating
    valid: max(F_r, X_0*F_r + Y_0*F_a) <= C_0
    when: {type: ball, given: [F_a]}
    unless: {given: [s_0]}
    text: The equivalent static load of {{ left.value }} is above the static rating of {{ C_0.value }}, so the raceways will be dented whatever the fatigue life. Use a bearing with a higher static rating.
  - id: static-rating
    valid: F_r <= C_0
    when: {type: roller, given: [F_a]}
    unless: {given: [s_0]}
    text: The radial load of {{ F_r.value }} is above the static rating of {{ C_0.value }}, so the raceways will be dented whatever the fatigue life. Use a bearing with a higher static rating.
  - id: static-rating
    valid: P <= C_0
    when: {given: [P]}
    unless: {given: [F_r, F_a, s_0]}
    text: The load of {{ P.value }} is above the static rating of {{ C_0.value }}, so the raceways will be dented whatever the fatigue life. Use a bearing with a higher static rating.
  - id: peak-load
    valid: max(loads) <= C_0
    unless: {given: [s_0]}
    text: The greatest load of the cycle, {{ left.value }}, is above the static rating of {{ C_0.value }}, so the raceways will be dented whatever the fatigue life. Use a bearing with a higher static rating.
  - id: rated-at-rest
    valid: s_0*P_0 <= 1.005*C_0
    unit: N
    when: {given: [s_0], uses: [F_r]}
    unless: {given: [F_r, P, P_0]}
    text: &not-at-rest This load gives the life, but it needs a static rating of {{ left.value }} and the bearing has {{ C_0.value }}, so it is not a safe load for the bearing.
  - id: rated-at-rest
    valid: s_0*P_0 <= 1.005*C_0
    unit: N
    when: {given: [s_0], uses_all: [F_r, F_a]}
    unless: {given: [F_a, P, P_0]}
    text: *not-at-rest
  - id: fatigue-range
    valid: P <= C
    text: The load of {{ P.value }} is above the dynamic rating of {{ C.value }}. The life equation does not hold for a rating life under a million revolutions, where the static rating decides the bearing.
  - id: peak-fatigue-range
    valid: max(loads) <= C
    text: The greatest load of the cycle, {{ left.value }}, is above the dynamic rating of {{ C.value }}. The life equation does not hold for such a load, and the static rating decides the bearing.
  - remark: The static load leaves out the service factor of {{ K_s.value }}. A shock of that size would take it above the static rating.
    if: 1 <= s_0 < K_s
    unless: {given: [s_0]}
  - id: thrust-table
    valid: thrust_ratio <= 0.56
    when: {type: ball}
    unless: {given: [X, Y, Y_t]}
    text: The thrust is {{ thrust_ratio.value }} of the static rating, and the table of load factors ends at 0.56. A deep-groove bearing of this size cannot carry so much thrust.
  - id: rings
    exists: d < D
    text: The bore of {{ d.value }} is not less than the outside diameter of {{ D.value }}.
  - id: limiting-speed
    valid: N*(d + D)/4 <= [50 m/s]
    unit: m/s
    text: At {{ N.value }} the bearing runs at {{ left.value }} on its mean diameter, and an ordinary bearing overheats above about 50 m/s. Use a smaller bearing, or one made for high speeds.
  - id: peak-speed
    valid: max(speeds)*(d + D)/4 <= [50 m/s]
    unit: m/s
    text: In the fastest part of the cycle the bearing runs at {{ left.value }} on its mean diameter, and an ordinary bearing overheats above about 50 m/s. Use a smaller bearing, or one made for high speeds.

select:
  when: {type: ball, uses_all: [d], given: [L, L_h, L_10, L_50, C_r]}
  unless: {given: [C, exponent]}
  table: ball-bearings
  label: name
  what: bearing
  where: {bore: d, series: series}
  set: {d: bore, C: C, C_0: C0, D: outside, B: width}
  until: rating
  show: [C_0, X, Y, P, C_r, C]
  heading: Choice of the bearing
  text: Try the bearings that fit in turn, from the lightest, until one has the rating that it needs.

find: [P, L, L_h, C]

slips:
  - text: using the exponent for a roller bearing, 10/3
    equation: L = a_1*(C/P)^(10/3)
    replaces: life
    when: {type: ball}
    unless: {given: [exponent]}
  - text: leaving out the exponent
    equation: L = a_1*C/P
    replaces: life
  - text: squaring the ratio of the loads
    equation: L = a_1*(C/P)^2
    replaces: life
  - text: using the exponent for a ball bearing, 3
    equation: L = a_1*(C/P)^3
    replaces: life
    when: {type: roller}
    unless: {given: [exponent]}

examples:
  - given: {F_r: 4 kN, F_a: 1.8 kN, X: 0.56, Y: 1.6, C: 42 kN, N: 1200 rpm}
    find: [P, L, L_h]
  - given: {F_r: 9 kN, K_s: 1.2, L_h: 12000 h, N: 720 rpm, R: 95 %}
    options: {type: roller, rotating: outer}
    find: [P, C]
  - given: {F_r: 3 kN, F_a: 1.5 kN, C: 41 kN, C_0: 24 kN, N: 900 rpm}
    find: [P, L_h, P_0, s_0]
  - given: {d: 50 mm, F_r: 4 kN, F_a: 1.5 kN, N: 900 rpm, L_h: 10000 h}
    find: [P, C_r, C, L_a]
  - given:
      loads: 3, 5, 2 kN
      speeds: 720, 500, 1000 rpm
      shares: 0.3, 0.2, 0.5
      L_h: 10000 h
    find: [N, P, C]
  - given:
      loads: 12, 8 kN
      shares: 0.25, 0.75
      C: 80 kN
    options: {type: roller}
    find: [P, L]
  - given: {F_r: 2.5 kN, K_s: 1.2, L_h: 18000 h, N: 470 rpm, R: 95 %}
    options: {weibull: three-parameter}
    find: [C, L_50]
  - given: {F_r: 9 kN, C: 70 kN, exponent: 3.33}
    options: {type: roller}
    find: [L]
