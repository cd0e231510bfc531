# The library of format 1. It decides which draws `draws: 1` accepts, and which symbols a method has gained.
# A method that extends another keeps its sentences, since it stands in where a course has its own copy of that other.
# Sheets that were handed out depend on this file, so it must never change.
---
kind: method
name: journal-bearing
options:
  friction: {values: [mckee, petroff, raimondi-boyd]}
  oil: {values: [unnamed], table: oils, column: oil}
  oil_cooling: {values: [excess, all]}
symbols:
  W: {name: load on the bearing, unit: N, range: 10 N to 5000 kN}
  N: {name: speed of the journal, unit: rpm, range: 5 to 60000 rpm}
  d: {name: diameter of the journal, unit: mm, range: 5 to 1500 mm}
  l: {name: length of the bearing, unit: mm, range: 3 to 2500 mm}
  length_ratio: {name: ratio of length to diameter, plain: true, range: 0.2 to 4}
  c: {name: diametral clearance, unit: mm, range: 0.005 to 2 mm}
  p: {name: bearing pressure, unit: MPa, range: 0.02 to 40 MPa}
  p_c: {name: critical pressure, unit: MPa}
  v: {name: rubbing velocity, unit: m/s}
  Z: {name: viscosity of the oil, unit: Pa*s, range: 0.001 to 1.5 Pa*s}
  k: {name: correction for end leakage, default: 0.002, range: 0 to 0.02}
  mu: {name: coefficient of friction}
  S: {name: Sommerfeld number}
  H_g: {name: heat generated, unit: W}
  H_d: {name: heat dissipated, unit: W}
  C: {name: heat-dissipation coefficient, unit: W/m^2/K, range: 50 to 3000 W/m^2/K}
  t_o: {name: temperature of the oil film, unit: degC, range: 10 to 200 degC}
  t_a: {name: temperature of the air, unit: degC, range: -30 to 70 degC}
extras:
  c_r: {name: radial clearance, unit: mm, range: 0.002 to 1 mm}
  clearance_ratio: {name: ratio of clearance to diameter, plain: true, range: 0.0002 to 0.01}
  p_a: {name: allowable bearing pressure, unit: MPa, range: 0.02 to 40 MPa}
  nu: {name: kinematic viscosity of the oil, unit: mm^2/s, range: 1 to 2000 mm^2/s}
  c_m: {name: constant of McKee's equation, plain: true}
  ZN_p: {name: bearing characteristic number}
  ZN_p0: {name: recommended characteristic number, range: 0.1 to 300}
  K: {name: bearing modulus}
  epsilon: {name: eccentricity ratio, at_most: 1}
  e: {name: eccentricity, unit: mm}
  h_0: {name: least thickness of the film, unit: mm}
  h_max: {name: greatest thickness of the film, unit: mm}
  phi: {name: attitude angle, unit: deg}
  friction_variable: {name: friction variable}
  flow_variable: {name: flow variable}
  side_flow_ratio: {name: share of the flow that leaks from the sides}
  pressure_ratio: {name: ratio of mean to greatest film pressure}
  p_max: {name: greatest pressure in the film, unit: MPa}
  Q: {name: flow of oil through the film, unit: mm^3/s}
  Q_s: {name: side leakage, unit: mm^3/s}
  Delta_T_f: {name: rise of temperature in the film, unit: K}
  T_f: {name: friction torque, unit: N*m}
  t_b: {name: temperature of the bearing surface, unit: degC}
  Delta_T: {name: rise of the bearing surface above the air, unit: K}
  H_c: {name: heat to be removed by cooling, unit: W, signed: true}
  m_o: {name: mass flow of cooling oil, unit: kg/s}
  Delta_T_o: {name: rise of temperature of the cooling oil, unit: K, range: 1 to 80 K}
  c_p: {name: specific heat of the oil, unit: J/kg/K, range: 1500 to 2500 J/kg/K}
  rho: {name: density of the oil, unit: kg/m^3, range: 750 to 1100 kg/m^3}
relations:
  - {equation: c_m = 33.25, given_wins: true}
  - {equation: length_ratio = l/d}
  - {equation: p = W/(l*d)}
  - {id: pressure, limit: p <= p_a, when: {uses: [p_a]}}
  - {equation: c = 2*c_r, when: {uses: [c_r]}}
  - {equation: clearance_ratio = c/d, when: {uses: [clearance_ratio]}}
  - {equation: Z = rho*nu, when: {uses: [nu]}}
  - {table: oils, read: {Z: viscosity}, at: {temperature: t_o}, where: {oil: oil}, match: interpolate, unless: {oil: unnamed}}
  - {equation: ZN_p = Z*N/p, when: {uses: [ZN_p, ZN_p0, K]}, units: {Z: Pa*s, N: rpm, p: MPa}}
  - {equation: K = ZN_p0/3, when: {uses: [ZN_p0]}}
  - {id: film, limit: K <= ZN_p, when: {uses: [ZN_p0, K]}, check: true}
  - {id: sommerfeld, equation: S = (Z*N/(60*10^6*p))*(d/c)^2, units: {Z: Pa*s, N: rpm, p: MPa, d: mm, c: mm}}
  - {equation: p_c = (Z*N/(4.75*10^6))*(d/c)^2*(l/(l + d)), units: {p_c: MPa, Z: Pa*s, N: rpm, d: mm, c: mm, l: mm}}
  - {table: raimondi-boyd, read: {epsilon: epsilon, phi: attitude, friction_variable: friction, flow_variable: flow, side_flow_ratio: side_flow, pressure_ratio: pressure}, at: {S: S}, where: {length_ratio: length_ratio}, match: interpolate, unless: {given: [epsilon, e, h_0]}}
  - {table: raimondi-boyd, read: {S: S, phi: attitude, friction_variable: friction, flow_variable: flow, side_flow_ratio: side_flow, pressure_ratio: pressure}, at: {epsilon: epsilon}, where: {length_ratio: length_ratio}, match: interpolate, when: {friction: raimondi-boyd, given: [epsilon, e, h_0]}}
  - {table: raimondi-boyd, read: {S: S, phi: attitude, flow_variable: flow, side_flow_ratio: side_flow, pressure_ratio: pressure}, at: {epsilon: epsilon}, where: {length_ratio: length_ratio}, match: interpolate, when: {oil: unnamed, given: [epsilon, e, h_0]}, unless: {friction: raimondi-boyd, given: [Z, nu, S]}}
  - {equation: e = epsilon*c/2, when: {uses: [e]}}
  - {id: least-film, equation: h_0 = (c/2)*(1 - epsilon), when: {uses: [h_0]}}
  - {equation: h_max = (c/2)*(1 + epsilon), when: {uses: [h_max]}}
  - {equation: pressure_ratio = p/p_max, when: {uses: [p_max]}}
  - {equation: mu = (c_m/10^8)*(Z*N/p)*(d/c) + k, when: {friction: mckee}, units: {Z: Pa*s, N: rpm, p: MPa, d: mm, c: mm}}
  - {id: petroff, equation: mu = 2*pi^2*S*(c/d), when: {friction: petroff}}
  - {equation: mu = friction_variable*(c/d), when: {friction: raimondi-boyd}}
  - {equation: T_f = mu*W*d/2, when: {uses: [T_f]}}
  - {equation: v = N*d/2}
  - {equation: H_g = mu*W*v}
  - {equation: Q = flow_variable*d*c*l*N/(4*60), when: {uses: [Q, Q_s, Delta_T_f]}, units: {Q: mm^3/s, d: mm, c: mm, l: mm, N: rpm}}
  - {equation: Q_s = side_flow_ratio*Q, when: {uses: [Q_s]}}
  - {equation: H_g = rho*Q*c_p*Delta_T_f, when: {uses: [Delta_T_f]}}
  - {equation: H_d = C*l*d*(t_o - t_a)/2}
  - {equation: Delta_T = (t_o - t_a)/2, when: {uses: [Delta_T, t_b]}}
  - {equation: Delta_T = t_b - t_a, when: {uses: [t_b]}}
  - {equation: H_d = C*l*d*Delta_T, when: {uses: [Delta_T, t_b]}, restates: true}
  - {id: cooling, limit: H_g <= H_d, check: true}
  - {equation: H_c = H_g - H_d, when: {oil_cooling: excess, uses: [H_c, m_o, Delta_T_o]}}
  - {equation: H_c = H_g, when: {oil_cooling: all, uses: [H_c, m_o, Delta_T_o]}}
  - {equation: H_c = m_o*c_p*Delta_T_o, when: {uses: [m_o, Delta_T_o]}}
find: [d, l, p, mu, S, H_g, H_d]
---
kind: method
name: rolling-bearing
options:
  type: {values: [ball, roller]}
  rotating: {values: [inner, outer]}
  series: {values: [any], table: ball-bearings, column: series}
  weibull: {values: [two-parameter, three-parameter]}
symbols:
  F_r: {name: radial load, unit: N}
  F_a: {name: axial load, unit: N, absent: 0}
  K_s: {name: service factor, absent: 1, range: 1 to 4}
  X: {name: radial factor, absent: 1, range: 0 to 1}
  Y: {name: thrust factor, absent: 0, range: 0 to 5}
  P: {name: equivalent load, unit: N}
  C: {name: dynamic load rating, unit: N, range: 200 N to 20000 kN}
  L: {name: life}
  L_h: {name: life in hours, unit: h}
  N: {name: speed, unit: rpm, range: 1 to 100000 rpm}
extras:
  V: {name: rotation factor, absent: 1, range: 1 to 1.4}
  C_0: {name: static load rating, unit: N, range: 100 N to 30000 kN}
  thrust_ratio: {name: ratio of the thrust to the static rating}
  e: {name: limiting ratio of thrust to radial load}
  X_t: {name: radial factor for a large thrust, plain: true}
  Y_t: {name: thrust factor for a large thrust}
  loads: {name: load in each part of the cycle, unit: N, list: true}
  speeds: {name: speed in each part of the cycle, unit: rpm, list: true}
  shares: {name: share of the time in each part of the cycle, list: true}
  F_m: {name: mean load of the cycle, unit: N}
  R: {name: reliability, unit: '%', range: 5 to 99.99 %, at_most: 1}
  R_s: {name: reliability of the set of bearings, unit: '%', at_most: 1}
  n_b: {name: number of bearings in the set, count: true}
  slope: {name: Weibull slope, plain: true, range: 1 to 2}
  x_0: {name: least life as a multiple of the rating life, plain: true, range: 0 to 0.1}
  theta: {name: characteristic life as a multiple of the rating life, plain: true, range: 2 to 10}
  exponent: {name: exponent of the life equation, plain: true, range: 2.5 to 4}
  L_50: {name: median life}
  a_1: {name: life factor for reliability, absent: 1}
  L_10: {name: rating life}
  d: {name: bore, unit: mm, range: 3 to 1000 mm}
  D: {name: outside diameter, unit: mm}
  B: {name: width, unit: mm}
  C_r: {name: dynamic rating needed, unit: N}
  L_a: {name: life of the chosen bearing, unit: h}
  X_0: {name: static radial factor, plain: true}
  Y_0: {name: static thrust factor, plain: true}
  P_0: {name: equivalent static load, unit: N}
  s_0: {name: static factor of safety, range: 0.4 to 50}
  mu: {name: coefficient of friction at the bore, range: 0.0005 to 0.02}
  T_f: {name: friction torque, unit: N*m}
  H_g: {name: power lost in friction, unit: W}
relations:
  - {equation: slope = 1.17, when: {weibull: two-parameter}, given_wins: true}
  - {equation: slope = 1.483, when: {weibull: three-parameter}, given_wins: true}
  - {equation: x_0 = 0.02, when: {weibull: three-parameter}, given_wins: true}
  - {equation: theta = 4.459, when: {weibull: three-parameter}, given_wins: true}
  - {equation: X_t = 0.56, when: {type: ball}, given_wins: true}
  - {equation: X_0 = 0.6, when: {type: ball}, given_wins: true}
  - {equation: Y_0 = 0.5, when: {type: ball}, given_wins: true}
  - {equation: V = 1.2, when: {rotating: outer}, given_wins: true}
  - {equation: L = 60*N*L_h/10^6, units: {N: rpm, L_h: h}}
  - {equation: thrust_ratio = F_a/C_0, when: {type: ball, uses: [F_a]}, unless: {given: [X, Y]}}
  - {table: ball-bearing-factors, read: {e: e, Y_t: Y}, at: {thrust_ratio: thrust_ratio}, match: clamp, when: {type: ball, uses: [F_a]}, unless: {given: [X, Y]}}
  - {equation: 'X = if(F_a <= e*V*F_r, 1, X_t)', when: {uses_all: [F_a], uses: [C_0, d, e]}, unless: {given: [X, Y]}}
  - {equation: 'Y = if(F_a <= e*V*F_r, 0, Y_t)', when: {uses_all: [F_a], uses: [C_0, d, e]}, unless: {given: [X, Y]}}
  - {warning: 'The thrust is left out of the load, since its factors are not known. Give `X` and `Y`, or, for a ball bearing, the static rating `C_0`.', if: F_a > 0, when: {given: [F_a]}, unless: {uses: [X, Y, C_0, d, e, P_0]}}
  - {id: equivalent-load, equation: P = K_s*(X*V*F_r + Y*F_a), unless: {uses: [loads]}}
  - {warning: 'The shares of the cycle should add up to 1, or 100 %.', if: abs(sum(shares) - 1) > 0.005}
  - {equation: N = sum(shares*speeds), when: {uses: [speeds]}}
  - {equation: F_m = cbrt(sum(shares*speeds*loads^3)/N), when: {type: ball, uses: [speeds]}}
  - {equation: F_m = cbrt(sum(shares*loads^3)), when: {type: ball, uses: [loads]}, unless: {uses: [speeds]}}
  - {equation: F_m = (sum(shares*speeds*loads^(10/3))/N)^(3/10), when: {type: roller, uses: [speeds]}}
  - {equation: F_m = sum(shares*loads^(10/3))^(3/10), when: {type: roller, uses: [loads]}, unless: {uses: [speeds]}}
  - {equation: P = K_s*V*F_m, when: {uses: [loads]}}
  - {equation: R_s = R^n_b, when: {uses: [R_s]}}
  - {equation: a_1 = (ln(R)/ln(0.9))^(1/slope), also: [ln(R) = a_1^slope*ln(0.9)], when: {weibull: two-parameter, uses: [R, R_s]}}
  - {equation: a_1 = x_0 + (theta - x_0)*ln(1/R)^(1/slope), when: {weibull: three-parameter, uses: [R, R_s]}}
  - {equation: L_50 = 5*L/a_1, when: {uses: [L_50]}}
  - {equation: L = a_1*L_10, when: {uses: [L_10]}}
  - {id: life, equation: L = a_1*(C/P)^3, when: {type: ball}, unless: {uses: [exponent, d]}}
  - {id: life, equation: L = a_1*(C/P)^(10/3), when: {type: roller}, unless: {uses: [exponent]}}
  - {id: life, equation: L = a_1*(C/P)^exponent, when: {uses: [exponent]}}
  - {equation: C_r = P*cbrt(L/a_1), when: {type: ball, uses: [d]}, unless: {uses: [exponent]}}
  - {id: rating, limit: C_r <= C, when: {type: ball, uses: [d]}, unless: {uses: [exponent]}}
  - {equation: L_a = a_1*(C/P)^3*(10^6/(60*N)), when: {type: ball, uses: [L_a]}, units: {L_a: h, C: N, P: N, N: rpm}}
  - {equation: 'P_0 = max(F_r, X_0*F_r + Y_0*F_a)', when: {uses: [P_0, s_0], uses_all: [F_a]}}
  - {equation: P_0 = F_r, when: {uses: [P_0, s_0]}, unless: {uses: [F_a]}}
  - {id: static, limit: s_0*P_0 <= C_0, when: {uses: [P_0, s_0]}}
  - {equation: T_f = mu*P*d/2, when: {uses: [mu]}}
  - {equation: H_g = T_f*N, when: {uses: [H_g]}}
select: {when: {type: ball, uses_all: [d], given: [L, L_h, C_r]}, unless: {given: [C, exponent]}, table: ball-bearings, label: name, what: bearing, where: {bore: d, series: series}, set: {d: bore, C: C, C_0: C0, D: outside, B: width}, until: rating, show: [C_0, X, Y, P, C_r, C]}
find: [P, L, L_h, C]
---
kind: method
name: centrifugal-clutch
extends: clutch
title: Centrifugal clutch
about: Shoes that fly out against springs and grip a drum once the driving shaft is fast enough.
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 24; Khurmi and Gupta, Theory of Machines, chapter 10'
symbols:
  n: {name: number of shoes, count: true, range: 2 to 12}
  m: {name: mass of each shoe, unit: kg, range: 0.005 to 100 kg, heading: Mass of a shoe}
  r: {name: radius to the centre of mass of a shoe, unit: mm, range: 5 to 1000 mm}
  R: {name: inside radius of the drum, unit: mm, range: 10 to 1200 mm}
  mu: {name: coefficient of friction, range: 0.02 to 0.7}
  engage_ratio: {name: ratio of engaging speed to running speed, tex: N_e/N, plain: true, range: 0.1 to 0.98, at_most: 1}
  F_c: {name: centrifugal force on each shoe, unit: N, heading: Forces on a shoe}
  F_s: {name: spring force on each shoe, unit: N, heading: Forces on a shoe}
  theta: {name: angle of contact of a shoe, unit: deg, range: 10 to 180 deg}
  l: {name: length of contact of a shoe, unit: mm, heading: Size of a shoe}
  b: {name: width of a shoe, unit: mm, heading: Size of a shoe}
  p: {name: pressure on the lining, unit: MPa, range: 0.01 to 3 MPa}
extras:
  N_e: {name: speed at which the shoes touch the drum, unit: rpm, heading: Engaging speed}
  r_0: {name: radius to the centre of mass of a shoe at rest, unit: mm}
  gap: {name: gap between shoe and drum at rest, tex: c, unit: mm}
  F_0: {name: preload of each spring, unit: N}
  k_s: {name: rate of each spring, unit: N/mm}
relations:
  - {equation: r = r_0 + gap, when: {uses: [r_0]}, text: 'When a shoe has crossed the gap, its centre of mass is at the radius'}
  - {equation: N_e = engage_ratio*N, when: {uses_all: [N_e, engage_ratio]}, text: The engaging speed is}
  - {equation: F_c = m*r*N^2, marks: 2, text: 'At the running speed, the centrifugal force on each shoe is'}
  - {equation: F_s = F_0 + k_s*gap, when: {uses: [F_0, k_s]}, text: 'Crossing the gap stretches the spring further, and its pull becomes'}
  - {equation: F_s = engage_ratio^2*F_c, unless: {uses: [N_e]}, marks: 2, text: 'The spring just balances the centrifugal force at the engaging speed. As that force goes with the square of the speed,'}
  - {equation: F_s = (N_e/N)^2*F_c, when: {uses: [N_e]}, marks: 2, text: 'The spring just balances the centrifugal force at the engaging speed. As that force goes with the square of the speed,'}
  - {equation: F_s = m*r*N_e^2, when: {uses: [N_e]}, restates: true, text: 'The spring just balances the centrifugal force at the engaging speed,'}
  - {id: torque, equation: T_d = n*mu*(F_c - F_s)*R, marks: 3, text: 'Each shoe presses on the drum with the difference of the two forces, so the friction torque is'}
  - {equation: l = theta*R, text: The length of the arc of contact is}
  - {equation: F_c - F_s = p*l*b, marks: 2, text: 'The lining carries the net force on the shoe,'}
  - {equation: T_d = n*mu*p*l*b*R, unless: {uses: [m, F_c, F_s, engage_ratio]}, restates: true, marks: 3, text: The pressure on the linings gives the friction torque}
find: [T_d, P, m, l, b]
---
kind: method
name: clutch
abstract: true
symbols:
  P: {name: power transmitted, unit: W, range: 1 W to 20000 kW}
  N: {name: speed, unit: rpm, range: 5 to 30000 rpm}
  K_s: {name: service factor, absent: 1, range: 1 to 5}
  T_d: {name: design torque, unit: N*m}
extras:
  T: {name: running torque, unit: N*m}
  d_s: {name: diameter of the shaft, unit: mm, range: 3 to 600 mm}
  tau: {name: shear stress in the shaft, unit: MPa, range: 10 to 400 MPa}
relations:
  - {id: design-torque, equation: T_d = K_s*P/N}
  - {equation: P = T*N, when: {uses: [T]}}
  - {equation: T_d = K_s*T, when: {uses: [T]}, restates: true}
  - {id: shaft, limit: 16*T_d/(pi*d_s^3) <= tau, when: {uses: [tau]}}
---
kind: method
name: cone-clutch
extends: friction-clutch
title: Cone clutch
about: A friction cone pressed into a cup. Its wedge action gives a large normal force from a small axial one.
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 24; Bhandari, Design of Machine Elements, chapter 11'
symbols:
  R_m: {heading: Size of the facing}
  alpha: {name: semi-angle of the cone, unit: deg, range: 4 to 60 deg, at_most: '[90 deg]'}
  b: {name: width of the face, unit: mm, heading: Size of the facing}
  radius_to_face: {name: ratio of mean radius to face width, tex: R_m/b, plain: true, range: 0.5 to 12}
  F_n: {name: normal force on the face, unit: N}
  p_n: {name: normal pressure on the face, unit: MPa, range: 0.01 to 3 MPa}
  F_e: {name: axial force to engage the clutch, unit: N, heading: Axial force}
extras:
  radius_ratio: {name: ratio of the radii, tex: R_o/R_i, plain: true, at_least: 1, range: 1.01 to 3}
  R_f: {name: friction radius, unit: mm}
  p_max: {name: greatest pressure on the face, unit: MPa, range: 0.01 to 3 MPa}
  engage_share: {name: share of the friction that resists engagement, tex: k_e, plain: true, absent: 1, range: 0.1 to 1}
relations:
  - {before: outer-diameter, equation: radius_to_face = R_m/b, text: 'From the proportions of the cone,'}
  - {before: outer-diameter, equation: radius_ratio = R_o/R_i, when: {uses: [radius_ratio]}, text: 'From the ratio of the radii,'}
  - {before: outer-diameter, id: torque, equation: T_d = mu*F_n*R_m, when: {theory: uniform-wear}, marks: 3, text: 'Friction acts at the mean radius, and its torque is'}
  - {before: outer-diameter, equation: R_f = (2/3)*((R_o^3 - R_i^3)/(R_o^2 - R_i^2)), when: {theory: uniform-pressure}, text: 'For uniform pressure, friction acts at the radius'}
  - {before: outer-diameter, id: torque, equation: T_d = mu*F_n*R_f, when: {theory: uniform-pressure}, marks: 3, text: The friction torque is}
  - {before: outer-diameter, id: pressure, limit: F_n/(2*pi*R_m*b) <= p_n, marks: 3, text: 'The normal force spreads over the conical face, with the pressure', heading: Check of the pressure, safe: The facing is safe., unsafe: The pressure is too high for the facing. Use a larger cone or a wider face.}
  - {before: outer-diameter, id: greatest-pressure, limit: F_n/(2*pi*R_i*b) <= p_max, when: {theory: uniform-wear, uses: [p_max]}, marks: 3, text: 'With uniform wear the pressure is greatest at the small end, where it is', heading: Check of the greatest pressure, safe: The facing is safe., unsafe: The pressure is too high for the facing. Use a larger cone or a wider face.}
  - {before: outer-diameter, equation: R_o = R_m + (b/2)*sin(alpha), text: At the large end of the cone the radius is}
  - {before: outer-diameter, equation: R_i = R_m - (b/2)*sin(alpha), text: At the small end of the cone the radius is}
  - {before: outer-diameter, equation: R_m = (R_o + R_i)/2, when: {given: [R_o, R_i, D_o, D_i, radius_ratio]}, restates: true, text: The mean radius is}
  - {before: outer-diameter, equation: b = (R_o - R_i)/sin(alpha), when: {given: [R_o, R_i, D_o, D_i, radius_ratio]}, restates: true, text: 'Measured along the slope, the width of the face is'}
  - {before: inertia, id: axial, equation: F_a = F_n*sin(alpha), marks: 2, text: 'The force that holds the clutch in engagement is the axial part of the normal force,'}
  - {before: inertia, equation: F_e = F_n*(sin(alpha) + engage_share*mu*cos(alpha)), marks: 2, text: 'While the cone slides home, friction along its face also resists, and the force needed is'}
  - {before: inertia, remark: 'Since $\tan{{ alpha }}$ is less than {{ mu }}, the cone tends to stick in its cup, and must be pulled out to release it.', if: tan(alpha) < mu}
find: [T_d, P, R_m, b, R_o, R_i, F_a, F_e]
figures: [{name: cone-clutch}]
derivations:
  - {name: torque, title: Torque of a cone clutch, proves: torque, options: {theory: uniform-wear}, lines: [{text: 'A thin ring of the cone, of radius $r$, has the slant width $dr/\sin{{ alpha }}$. Under the normal pressure $p$ it carries', tex: 'd{{ F_n }} = \frac{2\pi r\,p\,dr}{\sin{{ alpha }} }, \qquad dT = {{ mu }} r\,d{{ F_n }}'}, {text: 'With uniform wear $pr$ is a constant, $c$. Adding all the rings,', tex: '{{ F_n }} = \frac{2\pi c\,({{ R_o }} - {{ R_i }})}{\sin{{ alpha }} }, \qquad {{ T_d }} = \frac{\pi{{ mu }} c\,({{ R_o }}^2 - {{ R_i }}^2)}{\sin{{ alpha }} }'}, {text: 'The spring has to supply only the axial part of the normal force,', equation: F_a = F_n*sin(alpha)}, {text: 'Dividing the torque by the normal force removes $c$. For the same spring force, then, a cone carries $1/\sin{{ alpha }}$ times the torque of a flat face.', equation: T_d = mu*F_n*R_m}]}
---
kind: method
name: friction-clutch
abstract: true
extends: clutch
title: Friction clutch
about: 'What plate and cone clutches share, namely a ring of facing, and the time and heat of slipping.'
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 24; Bhandari, Design of Machine Elements, chapter 11'
options:
  theory: {name: theory of the facing, values: [uniform-wear, uniform-pressure], says: {uniform-wear: Assume uniform wear., uniform-pressure: Assume uniform pressure.}}
symbols:
  mu: {name: coefficient of friction, range: 0.02 to 0.7}
  R_o: {name: outer radius of the facing, unit: mm, range: 5 to 1500 mm, heading: Size of the facing}
  R_i: {name: inner radius of the facing, unit: mm, at_most: R_o, heading: Size of the facing}
  R_m: {name: mean radius of the facing, unit: mm}
  F_a: {name: axial force, unit: N, heading: Axial force}
extras:
  D_o: {name: outer diameter of the facing, unit: mm, range: 10 to 3000 mm, heading: Size of the facing}
  D_i: {name: inner diameter of the facing, unit: mm, at_most: D_o, heading: Size of the facing}
  D_m: {name: mean diameter of the facing, unit: mm}
  m_d: {name: mass of the driven parts, unit: kg}
  k_d: {name: radius of gyration of the driven parts, unit: mm}
  I: {name: moment of inertia of the driven parts, unit: kg*m^2}
  I_1: {name: moment of inertia of the driving parts, unit: kg*m^2}
  t_e: {name: time of slipping, unit: s, heading: Time of slipping}
  E_h: {name: energy lost in slipping, unit: J, heading: Heat of one engagement}
  m_h: {name: mass that takes up the heat, unit: kg}
  c_p: {name: specific heat, unit: J/kg/K, range: 300 to 1200 J/kg/K}
  Delta_T: {name: rise of temperature, unit: K, heading: Heat of one engagement}
relations:
  - {id: outer-diameter, equation: D_o = 2*R_o, text: The outer diameter is}
  - {equation: D_i = 2*R_i, text: The inner diameter is}
  - {equation: D_m = 2*R_m, text: The mean diameter is}
  - {id: inertia, equation: I = m_d*k_d^2, text: The moment of inertia of the driven parts is}
  - {equation: t_e = I*N/T_d, when: {uses: [t_e]}, unless: {uses: [I_1]}, marks: 2, text: 'The friction torque speeds up the driven parts evenly from rest, so the clutch slips for'}
  - {equation: E_h = I*N^2/2, when: {uses: [E_h, Delta_T]}, unless: {uses: [I_1]}, marks: 2, text: 'While the driving shaft keeps its speed, slipping turns as much energy into heat as the driven parts gain,'}
  - {equation: t_e = I*I_1*N/((I + I_1)*T_d), when: {uses: [I_1]}, marks: 2, text: The friction torque slows the driving parts and speeds up the driven parts from rest. Their speeds meet after}
  - {equation: E_h = I*I_1*N^2/(2*(I + I_1)), when: {uses: [I_1]}, marks: 2, text: The kinetic energy that is lost as the two speeds meet is}
  - {equation: E_h = m_h*c_p*Delta_T, when: {uses: [Delta_T]}, text: 'The engagement is too short for any heat to escape, so the heat stored is'}
---
kind: method
name: jaw-clutch
extends: clutch
title: Jaw clutch
about: 'A positive clutch with square jaws. The jaws of each half fill half of a ring, and share the torque equally.'
source: 'The crushing and shear stresses of Khurmi and Gupta, A Textbook of Machine Design, chapter 4, applied to square jaws'
symbols:
  n: {name: number of jaws on each half, count: true, range: 2 to 24}
  outer_ratio: {name: ratio of outer diameter to shaft diameter, tex: D_o/d_s, plain: true, range: 1.5 to 4}
  inner_ratio: {name: ratio of inner diameter to shaft diameter, tex: D_i/d_s, plain: true, range: 1 to 2}
  D_o: {name: outer diameter of the jaws, unit: mm, range: 10 to 1500 mm, heading: Diameters of the jaws}
  D_i: {name: inner diameter of the jaws, unit: mm, at_most: D_o, heading: Diameters of the jaws}
  R_m: {name: mean radius of the jaws, unit: mm}
  b: {name: radial width of a jaw, unit: mm}
  h: {name: height of a jaw, unit: mm, heading: Height of the jaws}
  F_t: {name: tangential force on each jaw, unit: N, heading: Force on a jaw}
  sigma_c: {name: crushing stress on a jaw, unit: MPa, range: 2 to 400 MPa}
  tau_j: {name: shear stress at the root of a jaw, unit: MPa}
relations:
  - {equation: outer_ratio = D_o/d_s, text: 'The outer diameter is in proportion to the shaft,'}
  - {equation: inner_ratio = D_i/d_s, text: 'The inner diameter is in proportion to the shaft,'}
  - {equation: R_m = (D_o + D_i)/4, text: The mean radius of the jaws is}
  - {equation: b = (D_o - D_i)/2, text: The radial width of a jaw is}
  - {equation: T_d = n*F_t*R_m, marks: 2, text: 'The jaws share the torque equally at their mean radius,'}
  - {id: crushing, limit: F_t/(b*h) <= sigma_c, marks: 2, text: The crushing stress on the driving face of a jaw is, heading: Check for crushing, safe: The jaws are safe against crushing., unsafe: 'The jaws will be crushed. Make them higher, or use more of them.'}
  - {id: shear, limit: n*F_t/(pi*R_m*b) <= tau_j, marks: 2, text: 'The roots of the jaws make up half of the ring, and the shear stress on them is', heading: Check for shear, safe: The jaws are safe in shear., unsafe: The jaws will shear off. Use a larger outer diameter.}
find: [T_d, d_s, D_o, D_i, F_t, h, tau_j]
---
kind: method
name: plate-clutch
extends: friction-clutch
title: Plate clutch
about: 'A clutch of one plate or of many discs, new (uniform pressure) or run in (uniform wear).'
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 24; Bhandari, Design of Machine Elements, chapter 11'
options:
  proportion: {name: ratio of the radii, values: [stated, greatest-torque], says: {stated: '', greatest-torque: Choose the inner radius that gives the greatest torque.}}
symbols:
  radius_ratio: {name: ratio of the radii, tex: R_o/R_i, plain: true, at_least: 1, range: 1.05 to 6}
  n: {name: number of pairs of faces in contact, count: true, adopt: whole, range: 1 to 60, heading: Number of friction faces}
  p_max: {name: greatest pressure on the facing, unit: MPa, range: 0.01 to 5 MPa}
extras:
  b: {name: radial width of the facing, unit: mm, heading: Size of the facing}
  radius_to_face: {name: ratio of mean radius to width, tex: R_m/b, plain: true}
  p_min: {name: least pressure on the facing, unit: MPa}
  p_av: {name: average pressure on the facing, unit: MPa, range: 0.005 to 5 MPa}
  n_1: {name: number of driving discs, count: true, heading: Number of discs}
  n_2: {name: number of driven discs, count: true, adopt: whole, heading: Number of discs}
  z_s: {name: number of springs, count: true}
  F_s: {name: force of each spring, unit: N}
  k_s: {name: rate of each spring, unit: N/mm}
  delta_s: {name: compression of each spring, unit: mm}
  F_0: {name: axial force when new, unit: N}
  w: {name: total wear of the pack, unit: mm}
  w_f: {name: wear of each face, unit: mm}
relations:
  - {before: outer-diameter, equation: radius_ratio = R_o/R_i, text: 'From the ratio of the radii,'}
  - {before: outer-diameter, equation: R_i = R_o/sqrt(3), when: {proportion: greatest-torque}, text: 'For a given outer radius and pressure, a facing that wears evenly carries most torque when'}
  - {before: outer-diameter, equation: b = R_o - R_i, text: The radial width of the facing is}
  - {before: outer-diameter, equation: radius_to_face = R_m/b, text: 'From the proportions of the facing,'}
  - {before: outer-diameter, equation: R_o = R_m + b/2, when: {theory: uniform-wear, uses: [radius_to_face]}, restates: true, text: The outer radius is}
  - {before: outer-diameter, equation: R_i = R_m - b/2, when: {theory: uniform-wear, uses: [radius_to_face]}, restates: true, text: The inner radius is}
  - {before: outer-diameter, equation: n = n_1 + n_2 - 1, when: {uses: [n_1, n_2]}, text: 'With driving and driven discs placed alternately, the number of pairs of faces is'}
  - {before: outer-diameter, equation: n_2 = n/2, when: {uses: [n_1, n_2]}, unless: {given: [n_1, n_2]}, text: 'Each driven disc works on both sides, so their number is'}
  - {before: outer-diameter, equation: w = 2*n*w_f, when: {uses: [w_f]}, text: 'Both faces of every pair wear, so the pack becomes thinner by'}
  - {before: outer-diameter, equation: F_a = F_0 - z_s*k_s*w, when: {uses: [F_0]}, marks: 2, text: 'The springs lengthen by as much as the pack wears, and the force left is'}
  - {before: outer-diameter, equation: R_m = (R_o + R_i)/2, when: {theory: uniform-wear}, text: 'For uniform wear, friction acts at the mean radius'}
  - {before: outer-diameter, id: friction-radius, equation: R_m = (2/3)*((R_o^3 - R_i^3)/(R_o^2 - R_i^2)), when: {theory: uniform-pressure}, text: 'For uniform pressure, friction acts at the radius'}
  - {before: outer-diameter, id: torque, equation: T_d = n*mu*F_a*R_m, marks: 3, text: The friction torque of all the faces is}
  - {before: outer-diameter, id: pressure, limit: F_a/(2*pi*R_i*(R_o - R_i)) <= p_max, when: {theory: uniform-wear}, marks: 3, text: 'With uniform wear the pressure is greatest at the inner radius, where it is', heading: Check of the pressure, safe: The facing is safe., unsafe: The pressure is too high for the facing. Use a larger facing or more plates.}
  - {before: outer-diameter, id: pressure, limit: F_a/(pi*(R_o^2 - R_i^2)) <= p_max, when: {theory: uniform-pressure}, marks: 3, text: 'The axial force spreads evenly over the ring, with the pressure', heading: Check of the pressure, safe: The facing is safe., unsafe: The pressure is too high for the facing. Use a larger facing or more plates.}
  - {before: inertia, equation: p_min = F_a/(2*pi*R_o*(R_o - R_i)), when: {theory: uniform-wear, uses: [p_min]}, text: 'The pressure is least at the outer radius, where it is'}
  - {before: inertia, id: average-pressure, limit: F_a/(pi*(R_o^2 - R_i^2)) <= p_av, when: {uses: [p_av]}, marks: 2, text: 'The average pressure is the axial force over the area of one face,', heading: Check of the average pressure, safe: The facing is safe., unsafe: The average pressure is too high. Use a larger facing or more plates.}
  - {before: inertia, equation: F_a = z_s*F_s, when: {uses: [F_s, delta_s]}, text: 'The springs share the axial force equally,'}
  - {before: inertia, equation: F_s = k_s*delta_s, when: {uses: [F_s, delta_s]}, text: 'The force of a spring is its rate times its compression,'}
find: [T_d, P, R_i, R_o, n, F_a]
figures: [{name: clutch-facing}]
derivations:
  - {name: uniform-pressure, title: Torque of a plate clutch under uniform pressure, proves: friction-radius, options: {theory: uniform-pressure}, symbols: {p: {name: pressure on the facing, unit: MPa}, T_f: {name: torque of one pair of faces, unit: N*m}}, lines: [{text: 'A new facing is flat and touches evenly, so the pressure $p$ is the same everywhere. A thin ring of radius $r$ and width $dr$ carries the axial force and the friction torque', tex: 'dF = 2\pi r\,p\,dr, \qquad dT = {{ mu }} r\,dF = 2\pi{{ mu }} p\,r^2\,dr'}, {text: 'Adding the forces on all the rings,', tex: '{{ F_a }} = \int_{ {{ R_i }} }^{ {{ R_o }} } 2\pi p\,r\,dr = \pi p\,({{ R_o }}^2 - {{ R_i }}^2)'}, {text: 'Adding their torques gives the torque of one pair of faces,', tex: 'T_f = \int_{ {{ R_i }} }^{ {{ R_o }} } 2\pi{{ mu }} p\,r^2\,dr = \frac{2}{3}\pi{{ mu }} p\,({{ R_o }}^3 - {{ R_i }}^3)'}, {text: Put in the value of $p$ from the axial force., equation: T_f = (2/3)*mu*F_a*((R_o^3 - R_i^3)/(R_o^2 - R_i^2))}, {text: 'So {{ n }} pairs of faces carry ${{ T_d }} = {{ n }} {{ mu }} {{ F_a }} {{ R_m }}$, as if all the friction acted at the radius', equation: R_m = (2/3)*((R_o^3 - R_i^3)/(R_o^2 - R_i^2))}]}
  - {name: uniform-wear, title: Torque of a plate clutch under uniform wear, proves: torque, options: {theory: uniform-wear}, symbols: {p: {name: pressure at any radius, unit: MPa}, r: {name: radius of a thin ring, unit: mm}, T_f: {name: torque of one pair of faces, unit: N*m}}, lines: [{text: 'A facing wears at a rate that goes as the pressure times the rubbing speed, and the rubbing speed goes as the radius. Once it wears evenly, $pr$ is constant, and the pressure is greatest at the inner edge.', equation: p*r = p_max*R_i}, {text: 'A thin ring of radius $r$ and width $dr$ carries the force $2\pi r\,p\,dr$. Adding all the rings,', tex: '{{ F_a }} = \int_{ {{ R_i }} }^{ {{ R_o }} } 2\pi {{ p_max }} {{ R_i }}\,dr = 2\pi {{ p_max }} {{ R_i }}\,({{ R_o }} - {{ R_i }})'}, {text: 'The friction on each ring acts at its own radius, so one pair of faces carries the torque', tex: 'T_f = \int_{ {{ R_i }} }^{ {{ R_o }} } 2\pi{{ mu }} {{ p_max }} {{ R_i }}\,r\,dr = \pi{{ mu }} {{ p_max }} {{ R_i }}\,({{ R_o }}^2 - {{ R_i }}^2)'}, {text: 'Divide the torque by the axial force, and the pressure drops out.', equation: T_f = mu*F_a*((R_o + R_i)/2) = mu*F_a*R_m}, {text: 'The same axial force passes through every pair of faces, so {{ n }} pairs carry', equation: T_d = n*mu*F_a*R_m}]}
---
kind: method
name: connecting-rod
options:
  cap: {values: [less-flanges, full-width]}
symbols:
  D: {name: bore, unit: mm, range: 15 to 1200 mm}
  p: {name: greatest gas pressure, unit: MPa, range: 0.3 to 30 MPa}
  F_g: {name: gas load, unit: N}
  l: {name: length of the rod, unit: mm, range: 30 to 6000 mm}
  r: {name: radius of the crank, unit: mm, range: 8 to 1800 mm}
  N: {name: speed of the engine, unit: rpm, range: 40 to 20000 rpm}
  FS: {name: factor of safety, range: 1 to 20}
  sigma_c: {name: yield strength in compression, unit: MPa, range: 50 to 1500 MPa}
  t: {name: thickness of the flanges and web, unit: mm}
  A: {name: area of the section, unit: mm^2}
  k: {name: radius of gyration, unit: mm}
  p_b1: {name: bearing pressure at the small end, unit: MPa, range: 3 to 80 MPa}
  ratio_1: {name: ratio of length to diameter of the piston pin, plain: true, range: 0.7 to 3}
  d_1: {name: diameter of the piston pin, unit: mm}
  l_1: {name: length of the piston pin, unit: mm}
  p_b2: {name: bearing pressure at the big end, unit: MPa, range: 2 to 60 MPa}
  ratio_2: {name: ratio of length to diameter of the crank pin, plain: true, range: 0.4 to 2.5}
  d_2: {name: diameter of the crank pin, unit: mm}
  l_2: {name: length of the crank pin, unit: mm}
  m_r: {name: mass of the reciprocating parts, unit: kg, range: 0.02 to 5000 kg}
  F_i: {name: inertia force, unit: N}
  sigma_t: {name: permissible stress in the bolts, unit: MPa, range: 20 to 700 MPa}
  d_c: {name: core diameter of a bolt, unit: mm}
  d_b: {name: nominal diameter of a bolt, unit: mm}
  t_b: {name: thickness of the bush, unit: mm, range: 0 to 25 mm}
  t_m: {name: margin between the bush and a bolt, unit: mm, range: 0 to 25 mm}
  l_c: {name: distance between the bolts, unit: mm}
  sigma_b: {name: permissible bending stress in the cap, unit: MPa, range: 20 to 500 MPa}
  t_c: {name: thickness of the cap, unit: mm}
extras:
  L: {name: stroke, unit: mm, range: 15 to 3500 mm}
  rod_ratio: {name: ratio of the rod to the crank, range: 2.5 to 8}
  rankine: {name: reciprocal of Rankine's constant, plain: true, range: 1000 to 30000}
  core_ratio: {name: ratio of the core diameter to the nominal, plain: true, range: 0.7 to 0.9}
  W_b: {name: buckling load, unit: N}
  B: {name: width of the section, unit: mm}
  H: {name: depth of the section, unit: mm}
  small_end_ratio: {name: ratio of the depth at the small end to that at the middle, plain: true, default: 0.85, range: 0.7 to 1}
  big_end_ratio: {name: ratio of the depth at the big end to that at the middle, plain: true, default: 1.2, range: 1 to 1.3}
  H_1: {name: depth near the small end, unit: mm}
  H_2: {name: depth near the big end, unit: mm}
  M_c: {name: bending moment on the cap, unit: N*mm}
  rho: {name: density of the rod, unit: kg/m^3, range: 2500 to 8500 kg/m^3}
  m_s: {name: mass of the shank, unit: kg}
  M_w: {name: whipping moment, unit: N*mm}
  Z: {name: section modulus, unit: mm^3}
  sigma_w: {name: whipping stress, unit: MPa}
relations:
  - {equation: r = L/2, when: {uses: [L]}}
  - {equation: rod_ratio = l/r, when: {uses: [rod_ratio]}}
  - {equation: F_g = (pi/4)*D^2*p}
  - {equation: W_b = FS*F_g, when: {uses: [W_b]}}
  - {equation: A = 11*t^2}
  - {id: gyration, equation: k^2 = 3.18*t^2}
  - {equation: rankine = 7500, unless: {uses: [rankine]}}
  - {id: buckling, limit: FS*F_g <= sigma_c*A/(1 + l^2/(rankine*k^2)), unless: {uses: [W_b]}}
  - {id: buckling, limit: W_b <= sigma_c*A/(1 + l^2/(rankine*k^2)), when: {uses: [W_b]}}
  - {equation: B = 4*t, when: {uses: [B]}}
  - {equation: H = 5*t, when: {uses: [H, H_1, H_2]}}
  - {equation: H_1 = small_end_ratio*H, when: {uses: [H_1]}}
  - {equation: H_2 = big_end_ratio*H, when: {uses: [H_2]}}
  - {equation: l_1 = ratio_1*d_1}
  - {id: small-end, limit: F_g/(d_1*l_1) <= p_b1}
  - {equation: l_2 = ratio_2*d_2}
  - {id: big-end, limit: F_g/(d_2*l_2) <= p_b2}
  - {equation: F_i = m_r*N^2*r*(1 + r/l)}
  - {equation: d_c = sqrt(2*F_i/(pi*sigma_t))}
  - {equation: d_b = 1.2*d_c, unless: {uses: [core_ratio]}, sizes: d_b}
  - {equation: d_b = d_c/core_ratio, when: {uses: [core_ratio]}, sizes: d_b}
  - {equation: l_c = d_2 + 2*t_b + d_b + 2*t_m}
  - {equation: M_c = F_i*l_c/6, when: {uses: [M_c]}}
  - {equation: t_c = sqrt(F_i*l_c/((l_2 - 2*t_b)*sigma_b)), when: {cap: less-flanges}}
  - {equation: t_c = sqrt(F_i*l_c/(l_2*sigma_b)), when: {cap: full-width}}
  - {equation: 'rho = [7800 kg/m^3]', unless: {uses: [rho]}, when: {uses: [m_s, M_w, sigma_w]}}
  - {equation: m_s = rho*A*l, when: {uses: [m_s, M_w, sigma_w]}, given_wins: true}
  - {equation: M_w = m_s*N^2*(r*l/(9*sqrt(3))), when: {uses: [M_w, sigma_w]}}
  - {equation: Z = 13.97*t^3, when: {uses: [Z, sigma_w]}}
  - {id: whipping, limit: M_w/Z <= sigma_w, when: {uses: [sigma_w]}}
find: [t, d_1, l_1, d_2, l_2, d_b, t_c]
---
kind: method
name: crankshaft
symbols:
  D: {name: bore, unit: mm, range: 15 to 1200 mm}
  p: {name: greatest gas pressure, unit: MPa, range: 0.3 to 30 MPa}
  F_g: {name: gas load, unit: N}
  span: {name: distance between the bearings of the crank, unit: mm, range: 30 to 4000 mm}
  M_c: {name: bending moment on the crank pin, unit: N*mm}
  sigma_b: {name: permissible bending stress in the crank pin, unit: MPa, range: 15 to 400 MPa}
  d_c: {name: diameter of the crank pin, unit: mm}
  p_b: {name: bearing pressure on the crank pin, unit: MPa, range: 2 to 60 MPa}
  l_c: {name: length of the crank pin, unit: mm}
  r: {name: radius of the crank, unit: mm, range: 8 to 1800 mm}
  rod_ratio: {name: ratio of the rod to the crank, range: 2.5 to 8}
  theta: {name: angle of the crank from dead centre, unit: deg, range: 0 to 180 deg}
  phi: {name: angle of the rod to the line of stroke, unit: deg, range: 0 to 25 deg}
  p_t: {name: gas pressure at the greatest torque, unit: MPa, range: 0.1 to 20 MPa}
  F_t: {name: tangential force on the crank pin, unit: N}
  T: {name: torque, unit: N*mm}
extras:
  L: {name: stroke, unit: mm, range: 15 to 3500 mm}
  l: {name: length of the rod, unit: mm, range: 30 to 6000 mm}
  web_ratio: {name: ratio of the thickness of a web to the diameter of the pin, plain: true, range: 0.3 to 1}
  width_ratio: {name: ratio of the width of a web to the diameter of the pin, plain: true, range: 1 to 2}
  t_w: {name: thickness of a web, unit: mm}
  w: {name: width of a web, unit: mm}
  M_w: {name: bending moment on a web at dead centre, unit: N*mm}
  sigma_w: {name: stress in a web at dead centre, unit: MPa}
  W: {name: weight of the flywheel, unit: N}
  F_b: {name: total pull of the belt, unit: N, absent: 0}
  c: {name: distance between the bearings of the flywheel, unit: mm}
  M_s: {name: bending moment under the flywheel, unit: N*mm}
  sigma_s: {name: permissible bending stress in the shaft, unit: MPa, range: 15 to 400 MPa}
  tau_s: {name: permissible shear stress in the shaft, unit: MPa, range: 10 to 250 MPa}
  d_s: {name: diameter of the shaft under the flywheel, unit: mm}
  F_q: {name: thrust in the rod, unit: N}
  F_r: {name: radial force on the crank pin, unit: N, signed: true}
  T_e: {name: equivalent torque on the crank pin, unit: N*mm}
  tau_c: {name: shear stress in the crank pin, unit: MPa}
  M_j: {name: bending moment where the shaft joins the web, unit: N*mm}
  d_j: {name: diameter of the shaft at the web, unit: mm}
  sigma_r: {name: stress in the web from the radial force, unit: MPa}
  sigma_t: {name: stress in the web from the tangential force, unit: MPa}
  tau_w: {name: shear stress in the web, unit: MPa}
  sigma_max: {name: greatest stress in the web, unit: MPa}
relations:
  - {equation: r = L/2, when: {uses: [L]}}
  - {equation: rod_ratio = l/r, when: {uses: [l]}}
  - {equation: F_g = (pi/4)*D^2*p}
  - {equation: M_c = F_g*span/4}
  - {id: pin-bending, limit: 32*M_c/(pi*d_c^3) <= sigma_b}
  - {equation: l_c = F_g/(d_c*p_b), sizes: l_c}
  - {equation: 't_w = 0.65*d_c + [6.35 mm]', when: {uses: [t_w, w, M_w, sigma_w, M_j, d_j, sigma_r, sigma_t, tau_w, sigma_max]}, unless: {uses: [web_ratio]}, given_wins: true}
  - {equation: t_w = web_ratio*d_c, when: {uses: [web_ratio]}}
  - {equation: 'w = 1.125*d_c + [12.7 mm]', when: {uses: [t_w, w, M_w, sigma_w, M_j, d_j, sigma_r, sigma_t, tau_w, sigma_max]}, unless: {uses: [width_ratio]}, given_wins: true}
  - {equation: w = width_ratio*d_c, when: {uses: [width_ratio]}}
  - {equation: M_w = (F_g/2)*(span - l_c - t_w)/2, when: {uses: [M_w, sigma_w]}}
  - {id: web, limit: 6*M_w/(w*t_w^2) + F_g/(2*w*t_w) <= sigma_w, check: true, when: {uses: [sigma_w]}}
  - {equation: sin(phi) = sin(theta)/rod_ratio}
  - {equation: F_q = (pi/4)*D^2*p_t/cos(phi), when: {uses: [F_q, F_r, T_e, tau_c, M_j, d_j, sigma_r, sigma_t, sigma_max]}}
  - {equation: F_t = (pi/4)*D^2*p_t*(sin(theta + phi)/cos(phi)), unless: {uses: [F_q, F_r, T_e, tau_c, M_j, d_j, sigma_r, sigma_t, sigma_max]}}
  - {equation: F_t = F_q*sin(theta + phi), when: {uses: [F_q, F_r, T_e, tau_c, M_j, d_j, sigma_r, sigma_t, sigma_max]}}
  - {equation: F_r = F_q*cos(theta + phi), when: {uses: [F_q, F_r, T_e, tau_c, M_j, d_j, sigma_r, sigma_t, sigma_max]}}
  - {equation: T = F_t*r}
  - {equation: T_e = sqrt((F_r*span/4)^2 + (F_t*r/2)^2), when: {uses: [T_e, tau_c]}}
  - {id: pin-shear, limit: 16*T_e/(pi*d_c^3) <= tau_c, when: {uses: [tau_c]}}
  - {equation: M_s = (c/4)*sqrt(W^2 + F_b^2), when: {uses: [M_s, d_s]}, unless: {absent: F_b}}
  - {equation: M_s = W*c/4, when: {uses: [M_s, d_s], absent: F_b}}
  - {id: shaft-bending, limit: 32*M_s/(pi*d_s^3) <= sigma_s, when: {uses: [sigma_s]}}
  - {id: shaft-shear, limit: 16*sqrt(M_s^2 + T^2)/(pi*d_s^3) <= tau_s, when: {uses: [d_s]}}
  - {equation: M_j = (F_q/2)*(span - l_c - t_w)/2, when: {uses: [M_j, d_j, sigma_t, sigma_max]}}
  - {id: junction, limit: 16*sqrt(M_j^2 + T^2)/(pi*d_j^3) <= tau_s, when: {uses: [d_j, sigma_t, sigma_max]}}
  - {equation: sigma_r = 3*F_r*(span - l_c - t_w)/(2*w*t_w^2) + F_r/(2*w*t_w), when: {uses: [sigma_r, sigma_max]}}
  - {equation: sigma_t = 6*F_t*(r - d_j/2)/(t_w*w^2), when: {uses: [sigma_t, sigma_max]}}
  - {equation: tau_w = 4.5*(F_t/2)*((span - l_c)/2)/(w*t_w^2), when: {uses: [tau_w, sigma_max]}}
  - {id: web-at-torque, limit: (sigma_r + sigma_t)/2 + sqrt(((sigma_r + sigma_t)/2)^2 + tau_w^2) <= sigma_max, check: true, when: {uses: [sigma_max]}}
find: [d_c, l_c, F_t, T]
---
kind: method
name: engine-cylinder
options:
  strokes: {values: [4, 2]}
  reboring: {values: [as-given, from-table]}
symbols:
  P: {name: brake power, unit: W, range: 0.05 to 20000 kW}
  eta: {name: mechanical efficiency, unit: '%', range: 40 to 100 %}
  N: {name: speed of the engine, unit: rpm, range: 40 to 20000 rpm}
  p_m: {name: indicated mean effective pressure, unit: MPa, range: 0.1 to 4 MPa}
  p: {name: greatest gas pressure, unit: MPa, range: 0.3 to 30 MPa}
  D: {name: bore, unit: mm, range: 15 to 1200 mm}
  L: {name: stroke, unit: mm, range: 15 to 3500 mm}
  stroke_ratio: {name: ratio of stroke to bore, plain: true, range: 0.5 to 4.5}
  F_g: {name: gas load, unit: N}
  sigma_c: {name: permissible stress in the cylinder, unit: MPa, range: 10 to 300 MPa}
  C: {name: allowance for reboring, unit: mm, range: 0 to 20 mm}
  t: {name: thickness of the wall, unit: mm}
  t_j: {name: thickness of the jacket wall, unit: mm}
  K_h: {name: constant of the cylinder head, range: 0.05 to 0.35}
  t_h: {name: thickness of the head, unit: mm}
  n_s: {name: number of studs, count: true, range: 3 to 40}
  sigma_s: {name: permissible stress in the studs, unit: MPa, range: 15 to 600 MPa}
  d_c: {name: core diameter of a stud, unit: mm}
  nu: {name: Poisson's ratio, default: 0.25, range: 0.1 to 0.5}
extras:
  z: {name: number of cylinders, count: true, absent: 1}
  n_w: {name: rate of working strokes, unit: 1/s}
  P_i: {name: indicated power, unit: W}
  pressure_ratio: {name: ratio of the greatest pressure to the mean, plain: true, range: 3 to 20}
  length_ratio: {name: ratio of the length of the cylinder to the stroke, plain: true, default: 1.15}
  L_c: {name: length of the cylinder, unit: mm}
  D_o: {name: outside diameter of the cylinder, unit: mm}
  sigma_h: {name: apparent hoop stress, unit: MPa}
  sigma_l: {name: apparent longitudinal stress, unit: MPa}
  sigma_hn: {name: net hoop stress, unit: MPa}
  sigma_ln: {name: net longitudinal stress, unit: MPa, signed: true}
  w_j: {name: width of the water space, unit: mm}
  core_ratio: {name: ratio of the core diameter to the nominal, plain: true, default: 0.84}
  d_s: {name: nominal diameter of a stud, unit: mm, adopt: metric-thread}
  D_p: {name: diameter of the pitch circle of the studs, unit: mm}
  s: {name: pitch of the studs, unit: mm}
  s_min: {name: least pitch, unit: mm}
  s_max: {name: greatest pitch, unit: mm}
relations:
  - {equation: P_i = P/eta, when: {uses: [P_i]}}
  - {equation: n_w = N/(4*pi), when: {strokes: 4}}
  - {equation: n_w = N/(2*pi), when: {strokes: 2}}
  - {equation: stroke_ratio = L/D, also: [L = stroke_ratio*D]}
  - {id: power, limit: P/eta <= z*p_m*L*(pi/4)*D^2*n_w, unless: {uses: [P_i]}}
  - {id: power, limit: P_i <= z*p_m*L*(pi/4)*D^2*n_w, when: {uses: [P_i]}}
  - {equation: L_c = length_ratio*L, when: {uses: [L_c]}}
  - {equation: p = pressure_ratio*p_m, when: {uses: [pressure_ratio]}}
  - {equation: F_g = (pi/4)*D^2*p}
  - {table: reboring-allowances, read: {C: allowance}, at: {bore: D}, match: clamp, when: {reboring: from-table}}
  - {id: wall, equation: t = p*D/(2*sigma_c) + C, sizes: t}
  - {equation: D_o = D + 2*t, when: {uses: [D_o, sigma_l, sigma_hn, sigma_ln]}}
  - {id: hoop, equation: sigma_h = p*D/(2*t), when: {uses: [sigma_h, sigma_hn, sigma_ln]}}
  - {id: longitudinal, equation: sigma_l = p*D^2/(D_o^2 - D^2), when: {uses: [sigma_l, sigma_hn, sigma_ln]}}
  - {id: net-hoop, equation: sigma_hn = sigma_h - nu*sigma_l, when: {uses: [sigma_hn]}}
  - {equation: sigma_ln = sigma_l - nu*sigma_h, when: {uses: [sigma_ln]}}
  - {equation: 't_j = 0.032*D + [1.6 mm]'}
  - {equation: 'w_j = 0.08*D + [6.5 mm]', when: {uses: [w_j]}}
  - {equation: t_h = D*sqrt(K_h*p/sigma_c)}
  - {equation: d_c = D*sqrt(p/(n_s*sigma_s))}
  - {equation: F_g = n_s*(pi/4)*d_c^2*sigma_s, when: {uses: [F_g]}, unless: {uses: [p, p_m, pressure_ratio]}, restates: true}
  - {equation: d_s = d_c/core_ratio, when: {uses: [d_s, D_p, s, s_min, s_max]}, sizes: d_s}
  - {equation: D_p = D + 3*d_s, when: {uses: [d_s, D_p, s, s_min, s_max]}}
  - {equation: s = pi*D_p/n_s, when: {uses: [s, s_min, s_max]}}
  - {equation: s_min = 19*sqrt(d_s), when: {uses: [s, s_min, s_max]}, units: {s_min: mm, d_s: mm}}
  - {equation: s_max = 28.5*sqrt(d_s), when: {uses: [s, s_min, s_max]}, units: {s_max: mm, d_s: mm}}
  - {id: spacing, limit: s_min <= s, check: true, when: {uses: [s, s_min, s_max]}}
  - {id: tightness, limit: s <= s_max, check: true, when: {uses: [s, s_min, s_max]}}
find: [D, L, t, t_j, t_h, d_c]
---
kind: method
name: engine-valve
symbols:
  D: {name: bore, unit: mm, range: 15 to 1200 mm}
  L: {name: stroke, unit: mm, range: 15 to 3500 mm}
  N: {name: speed of the engine, unit: rpm, range: 40 to 20000 rpm}
  v: {name: mean speed of the piston, unit: m/s, range: 0.5 to 30 m/s}
  v_p: {name: mean speed of the gas through the port, unit: m/s, range: 10 to 150 m/s}
  d_p: {name: diameter of the port, unit: mm}
  p: {name: greatest gas pressure, unit: MPa, range: 0.3 to 30 MPa}
  F_g: {name: gas load on the piston, unit: N}
  K_v: {name: constant of the valve head, range: 0.3 to 0.7}
  sigma_b: {name: permissible bending stress in the head, unit: MPa, range: 15 to 300 MPa}
  t: {name: thickness of the head, unit: mm}
  d_s: {name: diameter of the stem, unit: mm}
  alpha: {name: angle of the seat, unit: deg, range: 0 to 60 deg}
  h: {name: lift of the valve, unit: mm}
extras:
  c_s: {name: allowance on the diameter of the stem, unit: mm, range: 3 to 12 mm}
  seat_ratio: {name: ratio of the width of the seat to the diameter of the port, plain: true, default: 0.06, range: 0.04 to 0.12}
  w: {name: width of the seat, unit: mm}
  d_v: {name: diameter of the head, unit: mm}
  p_o: {name: pressure in the cylinder as the valve opens, unit: MPa, range: 0.05 to 2 MPa}
  p_s: {name: greatest suction, unit: MPa, range: 0.005 to 0.1 MPa}
  W_v: {name: weight of the valve, unit: N, absent: 0}
  F_o: {name: gas load on the valve as it opens, unit: N}
  F_v: {name: load to open the valve, unit: N}
  F_s: {name: preload of the spring, unit: N}
  theta_v: {name: angle turned by the crank while the valve is open, unit: deg, range: 120 to 320 deg}
  m_v: {name: mass that moves with the valve, unit: kg, range: 0.01 to 100 kg}
  t_v: {name: time for which the valve is open, unit: s}
  a_v: {name: greatest acceleration of the valve, unit: m/s^2}
  F_a: {name: inertia force of the valve, unit: N}
  F_e: {name: greatest load on the rocker, unit: N}
relations:
  - {equation: v = L*N/pi}
  - {id: port, limit: D^2*v/d_p^2 <= v_p}
  - {equation: F_g = (pi/4)*D^2*p}
  - {equation: t = K_v*d_p*sqrt(p/sigma_b)}
  - {equation: w = seat_ratio*d_p, when: {uses: [w, d_v, F_o, F_v, F_s, F_e]}, unless: {given: [d_v]}, given_wins: true}
  - {equation: d_v = d_p + 2*w, when: {uses: [w, d_v, F_o, F_v, F_s, F_e]}, sizes: d_v}
  - {equation: 'd_s = d_p/8 + [6.35 mm]', unless: {uses: [c_s]}}
  - {equation: d_s = d_p/8 + c_s, when: {uses: [c_s]}}
  - {equation: h = d_p/(4*cos(alpha))}
  - {equation: F_o = (pi/4)*d_v^2*p_o, when: {uses: [F_o, F_v, F_e]}}
  - {equation: F_v = F_o + W_v, when: {uses: [F_v, F_e]}}
  - {equation: F_s = (pi/4)*d_v^2*p_s - W_v, when: {uses: [F_s, F_e]}}
  - {equation: t_v = theta_v/N, when: {uses: [theta_v, t_v]}}
  - {equation: a_v = (2*pi/t_v)^2*(h/2), when: {uses: [theta_v, t_v]}}
  - {equation: F_a = m_v*a_v, when: {uses: [m_v]}}
  - {equation: F_e = F_v + F_s + F_a, when: {uses: [m_v, F_a]}}
  - {equation: F_e = F_v + F_s, when: {uses: [F_e]}, unless: {uses: [m_v, F_a]}}
find: [d_p, t, d_s, h]
---
kind: method
name: overhung-crank
symbols:
  D: {name: bore, unit: mm, range: 15 to 1200 mm}
  p: {name: greatest gas pressure, unit: MPa, range: 0.3 to 30 MPa}
  F_g: {name: gas load, unit: N}
  p_b: {name: bearing pressure on the crank pin, unit: MPa, range: 2 to 60 MPa}
  length_ratio: {name: ratio of length to diameter of the crank pin, plain: true, range: 0.5 to 2}
  d_c: {name: diameter of the crank pin, unit: mm}
  l_c: {name: length of the crank pin, unit: mm}
  arm_ratio: {name: distance from the web to the load as a fraction of the pin's length, plain: true, range: 0.5 to 1}
  M_c: {name: bending moment on the crank pin, unit: N*mm}
  sigma_b: {name: bending stress in the crank pin, unit: MPa}
  web_ratio: {name: ratio of the thickness of the web to the diameter of the pin, plain: true, range: 0.4 to 0.9}
  t_w: {name: thickness of the web, unit: mm}
  journal_ratio: {name: ratio of the length of the main bearing to the diameter of the pin, plain: true, range: 1 to 2.5}
  l_m: {name: length of the main bearing, unit: mm}
  a: {name: overhang of the load from the middle of the main bearing, unit: mm}
  M_m: {name: bending moment at the main bearing, unit: N*mm}
  sigma_s: {name: permissible bending stress in the shaft, unit: MPa, range: 15 to 400 MPa}
  d_m: {name: diameter of the main journal, unit: mm}
  M_w: {name: bending moment on the web, unit: N*mm}
  sigma_w: {name: stress in the web, unit: MPa}
  w: {name: width of the web, unit: mm}
  W: {name: weight of the flywheel, unit: N}
  F_b: {name: total pull of the belt, unit: N, absent: 0}
  span: {name: distance between the bearings, unit: mm, range: 30 to 4000 mm}
  M_s: {name: bending moment under the flywheel, unit: N*mm}
  d_s: {name: diameter of the shaft under the flywheel, unit: mm}
  L: {name: stroke, unit: mm, range: 15 to 3500 mm}
  r: {name: radius of the crank, unit: mm, range: 8 to 1800 mm}
  rod_ratio: {name: ratio of the rod to the crank, range: 2.5 to 8}
  theta: {name: angle of the crank from dead centre, unit: deg, range: 0 to 180 deg}
  phi: {name: angle of the rod to the line of stroke, unit: deg, range: 0 to 25 deg}
  p_t: {name: gas pressure at the greatest torque, unit: MPa, range: 0.1 to 20 MPa}
  F_q: {name: thrust in the rod, unit: N}
  F_t: {name: tangential force on the crank pin, unit: N}
  T: {name: torque, unit: N*mm}
  M_j: {name: bending moment where the shaft joins the web, unit: N*mm}
  tau_s: {name: shear stress in the shaft, unit: MPa}
  d_j: {name: diameter of the shaft at the web, unit: mm}
relations:
  - {equation: F_g = (pi/4)*D^2*p}
  - {equation: l_c = length_ratio*d_c, sizes: l_c}
  - {id: pin-bearing, limit: F_g/(d_c*l_c) <= p_b}
  - {equation: arm_ratio = 0.75, unless: {uses: [arm_ratio]}}
  - {equation: M_c = arm_ratio*F_g*l_c}
  - {id: pin-bending, limit: 32*M_c/(pi*d_c^3) <= sigma_b}
  - {equation: web_ratio = 0.6, unless: {uses: [web_ratio]}}
  - {equation: t_w = web_ratio*d_c, given_wins: true}
  - {equation: journal_ratio = 1.7, unless: {uses: [journal_ratio]}}
  - {equation: l_m = journal_ratio*d_c, given_wins: true}
  - {equation: a = arm_ratio*l_c + t_w + l_m/2}
  - {equation: M_m = F_g*a}
  - {id: journal, limit: 32*M_m/(pi*d_m^3) <= sigma_s, when: {uses: [d_m]}}
  - {equation: M_w = F_g*(arm_ratio*l_c + t_w/2)}
  - {id: web, limit: 6*M_w/(w*t_w^2) + F_g/(w*t_w) <= sigma_w, when: {uses: [w]}}
  - {equation: M_s = sqrt((M_m/2 + F_b*span/4)^2 + (W*span/4)^2)}
  - {id: shaft, limit: 32*M_s/(pi*d_s^3) <= sigma_s, when: {uses: [d_s]}}
  - {equation: r = L/2}
  - {equation: sin(phi) = sin(theta)/rod_ratio}
  - {equation: F_q = (pi/4)*D^2*p_t/cos(phi)}
  - {equation: F_t = F_q*sin(theta + phi)}
  - {equation: T = F_t*r}
  - {equation: M_j = F_q*(arm_ratio*l_c + t_w)}
  - {id: junction, limit: 16*sqrt(M_j^2 + T^2)/(pi*d_j^3) <= tau_s, when: {uses: [d_j]}}
find: [d_c, l_c, sigma_b, t_w, l_m]
---
kind: method
name: piston
options:
  strokes: {values: [4, 2]}
symbols:
  D: {name: bore, unit: mm, range: 15 to 1200 mm}
  p: {name: greatest gas pressure, unit: MPa, range: 0.3 to 30 MPa}
  F_g: {name: gas load, unit: N}
  sigma_t: {name: permissible stress in the crown, unit: MPa, range: 15 to 300 MPa}
  H: {name: heat flowing through the crown, unit: W}
  k: {name: thermal conductivity of the piston, unit: W/m/K, range: 15 to 260 W/m/K}
  Delta_T: {name: fall of temperature from the centre of the crown to its edge, unit: K, range: 20 to 400 K}
  t_h: {name: thickness of the crown, unit: mm}
  p_w: {name: pressure of a ring on the wall, unit: MPa, range: 0.01 to 0.3 MPa}
  sigma_r: {name: permissible stress in a ring, unit: MPa, range: 40 to 500 MPa}
  t_r: {name: radial thickness of a ring, unit: mm}
  mu: {name: ratio of side thrust to gas load, range: 0.02 to 0.25}
  p_s: {name: bearing pressure on the skirt, unit: MPa, range: 0.1 to 2 MPa}
  l_s: {name: length of the skirt, unit: mm}
  p_b: {name: bearing pressure on the pin, unit: MPa, range: 5 to 80 MPa}
  l_1: {name: length of the pin in the small end, unit: mm, default: 0.45*D}
  d_o: {name: outside diameter of the pin, unit: mm}
  d_i: {name: inside diameter of the pin, unit: mm, default: 0.6*d_o, at_most: d_o}
  sigma_b: {name: bending stress in the pin, unit: MPa}
extras:
  L: {name: stroke, unit: mm, range: 15 to 3500 mm}
  N: {name: speed of the engine, unit: rpm, range: 40 to 20000 rpm}
  p_m: {name: indicated mean effective pressure, unit: MPa, range: 0.1 to 4 MPa}
  pressure_ratio: {name: ratio of the greatest pressure to the mean, plain: true, range: 3 to 20}
  eta: {name: mechanical efficiency, unit: '%', range: 40 to 100 %}
  n_w: {name: rate of working strokes, unit: 1/s}
  P_i: {name: indicated power of one cylinder, unit: W}
  P: {name: brake power of one cylinder, unit: W}
  m_f: {name: fuel burnt for each unit of brake work, unit: kg/kW/h, range: 0.1 to 0.8 kg/kW/h}
  HCV: {name: higher calorific value of the fuel, unit: kJ/kg, range: 15000 to 60000 kJ/kg}
  heat_share: {name: share of the heat that enters the piston, range: 0.01 to 0.2}
  t_rib: {name: thickness of a rib, unit: mm}
  n_r: {name: number of rings, count: true, range: 1 to 10}
  ring_ratio: {name: ratio of the axial thickness of a ring to the radial, plain: true, default: 0.8, range: 0.6 to 1.2}
  h_r: {name: axial thickness of a ring, unit: mm}
  gap_ratio: {name: ratio of the free gap of a ring to its radial thickness, plain: true, default: 3.75, range: 3 to 4.5}
  g: {name: gap of a free ring, unit: mm}
  top_land_ratio: {name: ratio of the top land to the crown, plain: true, default: 1.1, range: 0.9 to 1.4}
  b_1: {name: width of the top land, unit: mm}
  land_ratio: {name: ratio of a land to the axial thickness of a ring, plain: true, default: 0.9, range: 0.7 to 1.1}
  b_2: {name: width of the other lands, unit: mm}
  b_g: {name: depth of a ring groove, unit: mm}
  t_3: {name: thickness of the barrel behind the rings, unit: mm}
  taper_ratio: {name: ratio of the two thicknesses of the barrel, plain: true, default: 0.3, range: 0.2 to 0.4}
  t_4: {name: thickness of the barrel at the open end, unit: mm}
  rib_ratio: {name: ratio of the thickness of a rib to that of the crown, plain: true, default: 0.4, range: 0.3 to 0.6}
  l_r: {name: length of the ring belt, unit: mm}
  L_p: {name: length of the piston, unit: mm}
  boss_ratio: {name: ratio of the diameter of a boss to that of the pin, plain: true, default: 1.4, range: 1.2 to 1.7}
  d_b: {name: diameter of a boss, unit: mm}
  M_p: {name: bending moment on the pin, unit: N*mm}
  tau_p: {name: shear stress in the pin, unit: MPa}
relations:
  - {equation: n_w = N/(4*pi), when: {strokes: 4, uses: [p_m]}}
  - {equation: n_w = N/(2*pi), when: {strokes: 2, uses: [p_m]}}
  - {equation: P_i = p_m*L*(pi/4)*D^2*n_w, when: {uses: [p_m]}}
  - {equation: P = eta*P_i, when: {uses: [eta]}}
  - {equation: heat_share = 0.05, unless: {uses: [heat_share]}, when: {uses: [HCV, m_f]}}
  - {equation: H = heat_share*HCV*m_f*P/3600, when: {uses: [HCV, m_f]}, units: {H: W, HCV: kJ/kg, m_f: kg/kW/h, P: W}}
  - {equation: p = pressure_ratio*p_m, when: {uses: [pressure_ratio]}}
  - {id: crown-strength, limit: 3*p*D^2/(16*t_h^2) <= sigma_t}
  - {id: crown-heat, limit: H/(4*pi*k*t_h) <= Delta_T}
  - {equation: t_rib = rib_ratio*t_h, when: {uses: [t_rib]}}
  - {equation: t_r = D*sqrt(3*p_w/sigma_r)}
  - {equation: h_r = ring_ratio*t_r, when: {uses: [h_r, b_2, l_r, L_p]}, given_wins: true}
  - {equation: g = gap_ratio*t_r, when: {uses: [g]}}
  - {equation: b_1 = top_land_ratio*t_h, when: {uses: [b_1, L_p]}, given_wins: true}
  - {equation: b_2 = land_ratio*h_r, when: {uses: [b_2, l_r, L_p]}, given_wins: true}
  - {equation: 'b_g = t_r + [0.4 mm]', when: {uses: [b_g, t_3, t_4]}}
  - {equation: 't_3 = 0.03*D + b_g + [4.5 mm]', when: {uses: [t_3, t_4]}}
  - {equation: t_4 = taper_ratio*t_3, when: {uses: [t_4]}}
  - {equation: F_g = (pi/4)*D^2*p}
  - {equation: mu*F_g = p_s*D*l_s, sizes: l_s}
  - {equation: l_r = n_r*h_r + (n_r - 1)*b_2, when: {uses: [l_r, L_p]}}
  - {equation: L_p = b_1 + l_r + l_s, when: {uses: [L_p]}}
  - {id: pin-bearing, limit: F_g/(d_o*l_1) <= p_b}
  - {equation: d_b = boss_ratio*d_o, when: {uses: [d_b]}}
  - {equation: M_p = F_g*D/8}
  - {id: pin-bending, limit: 32*M_p*d_o/(pi*(d_o^4 - d_i^4)) <= sigma_b}
  - {id: pin-shear, limit: 2*F_g/(pi*(d_o^2 - d_i^2)) <= tau_p, when: {uses: [tau_p]}}
find: [t_h, t_r, l_s, d_o, sigma_b]
---
kind: method
name: flywheel-diagram
title: Flywheel from the areas of a turning-moment diagram
extends: flywheel
about: 'The `areas` between the torque curve and the mean torque line, taken in order and signed, give the fluctuation of energy. If they are already in units of energy, give them as `energies`.'
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 22'
symbols:
  areas: {name: areas above and below the mean torque line, tex: a_i, unit: mm^2, list: true, signed: true, item: Loop}
  torque_scale: {name: scale of torque, tex: s_T, unit: N*m/mm}
  angle_scale: {name: scale of crank angle, tex: s_\theta, unit: deg/mm, range: 0.05 to 60 deg/mm}
extras:
  energy_scale: {name: energy for each unit of area, tex: s_E, unit: J/mm^2}
  levels: {name: energy above that at the start, tex: e, unit: mm^2, list: true, signed: true, labels: letters, item: Point}
  e_max: {name: highest level of energy, unit: mm^2, signed: true}
  e_min: {name: lowest level of energy, unit: mm^2, signed: true}
  energies: {name: gains and losses of energy, tex: E_i, unit: J, list: true, signed: true, item: Loop}
  stored: {name: energy above that at the start, tex: E, unit: J, list: true, signed: true, labels: letters, item: Point}
relations:
  - {equation: energy_scale = torque_scale*angle_scale, before: mean-speed, text: Work is torque times angle in radians. A unit area of the diagram stands for}
  - {equation: levels = running(areas), before: mean-speed, marks: 2, text: 'Let A, B, C, … be the points where the curve crosses the mean line. Adding the areas in turn gives the energy at each, measured from that at A,'}
  - {equation: e_max = max(levels), before: mean-speed, marks: 0.5, text: 'The flywheel runs fastest where this is highest,'}
  - {equation: e_min = min(levels), before: mean-speed, marks: 0.5, text: 'It runs slowest where this is lowest,'}
  - {equation: Delta_E = (e_max - e_min)*energy_scale, unless: {given: [energies]}, before: mean-speed, marks: 2, text: 'The greatest fluctuation of energy is the difference between the two,'}
  - {equation: stored = running(energies), when: {given: [energies]}, before: mean-speed, marks: 2, text: 'Let A, B, C, … be the points where the curve crosses the mean line. Adding the gains and losses in turn gives the energy at each, measured from that at A,'}
  - {equation: Delta_E = max(stored) - min(stored), when: {given: [energies]}, before: mean-speed, marks: 2, text: 'The greatest fluctuation of energy lies between the highest and the lowest of these,'}
  - {warning: 'The areas do not add up to zero, as those of a whole cycle must. Look for a wrong sign or a missing area.', if: abs(sum(areas)) > max(abs(areas))/10000}
  - {warning: 'The gains and losses do not add up to zero, as those of a whole cycle must. Look for a wrong sign or a missing value.', if: abs(sum(energies)) > max(abs(energies))/10000, when: {given: [energies]}}
figures: [{name: turning-moment}]
---
kind: method
name: flywheel-disc
symbols:
  N: {name: mean speed, unit: rpm, range: 5 to 60000 rpm}
  Delta_N: {name: range of speed, unit: rpm}
  C_s: {name: coefficient of fluctuation of speed, range: 0.0002 to 0.7}
  Delta_E: {name: greatest fluctuation of energy, unit: J}
  I: {name: moment of inertia, unit: kg*m^2}
  m: {name: mass of the disc, unit: kg}
  D: {name: diameter of the disc, unit: m, range: 0.02 to 6 m}
  t: {name: thickness of the disc, unit: mm, range: 2 to 1000 mm}
  rho: {name: density, unit: kg/m^3, range: 1200 to 12000 kg/m^3}
  nu: {name: Poisson's ratio, range: 0.15 to 0.4}
  v: {name: speed of the edge, unit: m/s, range: 1 to 600 m/s}
  sigma: {name: stress at the centre, unit: MPa, range: 0.01 to 1000 MPa}
relations:
  - {equation: C_s = Delta_N/N}
  - {equation: Delta_E = I*N^2*C_s}
  - {equation: I = m*D^2/8}
  - {equation: m = (pi/4)*D^2*t*rho}
  - {equation: v = N*D/2}
  - {id: stress, limit: ((3 + nu)/8)*rho*v^2 <= sigma}
find: [I, m, D, t, sigma]
---
kind: method
name: flywheel-engine
title: Flywheel of an engine
extends: flywheel
about: 'The fluctuation of energy comes from the engine''s power: either as a given share `C_E` of the work in a cycle, or from a power stroke whose turning-moment diagram is taken as a triangle.'
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 22'
options:
  strokes: {name: strokes in a cycle, values: [4, 2], says: {4: The engine works on the four-stroke cycle., 2: The engine works on the two-stroke cycle.}}
symbols:
  P: {name: power of the engine, unit: W, range: 10 W to 50000 kW}
  T_mean: {heading: Work done in a cycle}
  W_c: {name: work done in a cycle, unit: J, heading: Work done in a cycle}
  C_E: {name: coefficient of fluctuation of energy, range: 0.002 to 3}
  W_p: {name: work done in the power stroke, unit: J, heading: Fluctuation of energy}
  T_p: {name: peak torque of the power stroke, unit: N*m, at_least: T_mean, heading: Fluctuation of energy}
  power_ratio: {name: ratio of the power stroke's work to the cycle's, tex: r_p, range: 1 to 4}
  expansion_ratio: {name: ratio of the work of expansion to that of compression, tex: r_e, range: 1.2 to 20}
relations:
  - {id: power, replaces: power, equation: P = T_mean*N, text: The power at the mean speed is}
  - {equation: W_c = 4*pi*T_mean, when: {strokes: 4}, before: mean-speed, text: 'A cycle of four strokes takes two revolutions, and its work is'}
  - {equation: W_c = 2*pi*T_mean, when: {strokes: 2}, before: mean-speed, text: 'A cycle takes one revolution, and its work is'}
  - {equation: Delta_E = C_E*W_c, before: mean-speed, marks: 2, text: 'By the definition of the coefficient of fluctuation of energy,'}
  - {equation: power_ratio = expansion_ratio/(expansion_ratio - 1), before: mean-speed, text: 'With suction and exhaust neglected, the work of a cycle is that of expansion less that of compression. The ratio $W_p/W_c$ is then'}
  - {equation: W_p = power_ratio*W_c, before: mean-speed, text: The work done in the power stroke is}
  - {equation: T_p = 2*W_p/pi, before: mean-speed, text: Take the diagram of this stroke as a triangle on a base of $\pi$ radians. Its height is}
  - {equation: Delta_E = W_p*(1 - T_mean/T_p)^2, before: mean-speed, marks: 2, text: 'The flywheel stores the part of the triangle that lies above the mean torque line. By similar triangles, this is'}
figures: [{name: four-stroke, when: {strokes: 4}}]
---
kind: method
name: flywheel-points
title: Flywheel from a torque diagram of straight lines
extends: flywheel
about: 'The torque is given at the corners of its diagram, over one whole cycle, and runs straight from each to the next. For a sudden change, give the same angle twice. The torque on the other side of the flywheel is steady.'
source: 'Khurmi and Gupta, Theory of Machines, chapter 16'
symbols:
  angles: {name: crank angles at the corners, tex: \theta, unit: deg, list: true, item: Corner}
  torques: {name: torques at the corners, tex: T, unit: N*m, list: true, signed: true, item: Corner}
  W_c: {name: work done in a cycle, unit: J, heading: Mean torque}
  C_E: {name: coefficient of fluctuation of energy}
  T_mean: {heading: Mean torque}
extras:
  widths: {name: angle covered by each line, tex: \Delta\theta, unit: deg, list: true, item: Line}
  works: {name: work under each line, tex: W, unit: J, list: true, signed: true, item: Line}
  gains: {name: work above the mean along each line, tex: W_e, unit: J, list: true, signed: true, item: Line}
  levels: {name: surplus at the start of each line, tex: E_s, unit: J, list: true, signed: true, item: Line}
  turns: {name: surplus where each line crosses the mean, tex: E_x, unit: J, list: true, signed: true, item: Line}
  E_max: {name: greatest surplus, unit: J, signed: true}
  E_min: {name: least surplus, unit: J, signed: true}
relations:
  - {equation: widths = rest(angles) - front(angles), before: power, text: 'The diagram is made of straight lines, which cover the angles'}
  - {equation: works = ((front(torques) + rest(torques))/2)*widths, before: power, marks: 2, text: 'The work under each line is the area of a trapezium,'}
  - {equation: W_c = sum(works), before: power, text: The work done in a cycle is}
  - {equation: T_mean = W_c/sum(widths), before: power, text: The steady torque that does the same work is}
  - {equation: gains = works - T_mean*widths, before: mean-speed, text: 'Along each line, the work exceeds that of the mean torque by'}
  - {equation: levels = front(running(gains)), before: mean-speed, text: 'Adding these in turn gives the surplus at the start of each line,'}
  - {equation: 'turns = if((front(torques) - T_mean)*(rest(torques) - T_mean) < 0, levels + (front(torques) - T_mean)^2*widths/(2*(front(torques) - rest(torques))), levels)', before: mean-speed, marks: 2, text: 'The surplus turns back where a line crosses the mean torque. Up to that point, the line adds the area of a triangle,'}
  - {equation: 'E_max = max(max(turns), max(levels))', before: mean-speed, text: The greatest surplus is}
  - {equation: 'E_min = min(min(turns), min(levels))', before: mean-speed, text: The least is}
  - {equation: Delta_E = E_max - E_min, before: mean-speed, text: The greatest fluctuation of energy is}
  - {equation: C_E = Delta_E/W_c, before: mean-speed, text: The coefficient of fluctuation of energy is}
find: [T_mean, Delta_E, I, C_s]
figures: [{name: turning-moment}]
---
kind: method
name: flywheel-press
title: Flywheel of a punching press
extends: flywheel
about: 'A small motor runs all the time, and the flywheel gives up the rest of the energy during the short time that the punch is at work. The machine''s losses are met by the motor, or are drawn from the flywheel too.'
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 22'
options:
  losses: {name: what meets the losses, values: [motor, flywheel], says: {motor: The motor meets the losses., flywheel: The flywheel meets the losses as well as the useful work.}}
symbols:
  d_p: {name: diameter of the hole, unit: mm, range: 1 to 500 mm}
  t_p: {name: thickness of the plate, unit: mm, range: 0.2 to 100 mm}
  A_s: {name: sheared area, unit: mm^2, heading: Energy for one operation}
  e_s: {name: energy for each unit of sheared area, unit: J/mm^2, range: 0.02 to 50 J/mm^2}
  tau_u: {name: shear strength of the plate, unit: MPa, range: 30 to 1200 MPa}
  E_p: {name: energy for one operation, unit: J, heading: Energy for one operation}
  N_c: {name: speed of the crank, unit: rpm, range: 0.2 to 1500 rpm}
  t_c: {name: time for one cycle, unit: s, range: 0.04 to 300 s}
  eta: {name: efficiency of the machine, absent: 1, range: 0.3 to 1}
  P: {name: power of the motor, unit: W, range: 10 W to 5000 kW, heading: Power of the motor}
  s: {name: stroke of the punch, unit: mm, range: 5 to 1500 mm}
  f: {name: share of the cycle spent in the operation, range: 0.002 to 0.9, at_most: 1}
  speed_ratio: {name: ratio of the flywheel's speed to the crank's, tex: N/N_c, plain: true, range: 0.5 to 200}
extras:
  F_p: {name: greatest force on the punch, unit: N}
  t_o: {name: time that one operation takes, unit: s}
without: [power]
relations:
  - {equation: A_s = pi*d_p*t_p, before: mean-speed, text: 'The punch shears the wall of the hole, whose area is'}
  - {equation: E_p = e_s*A_s, before: mean-speed, text: The energy needed to punch one hole is}
  - {equation: F_p = tau_u*A_s, when: {uses: [F_p]}, before: mean-speed, text: The force needed to shear the plate is}
  - {equation: E_p = tau_u*A_s*t_p/2, before: mean-speed, text: The force on the punch falls evenly from $\tau_u A_s$ to zero as it passes through the plate. The work for one hole is}
  - {equation: E_p = F_p*t_p/2, when: {given: [F_p]}, before: mean-speed, restates: true, text: The force on the punch falls evenly to zero as it passes through the plate. The work for one hole is}
  - {equation: t_c = 2*pi/N_c, before: mean-speed, text: 'With one operation in each turn of the crank, a cycle takes'}
  - {equation: P = E_p/(eta*t_c), before: mean-speed, marks: 2, text: The motor has the whole cycle in which to supply the energy. Its power is}
  - {equation: f = t_o/t_c, when: {uses: [t_o]}, before: mean-speed, text: The share of the cycle that the operation takes is}
  - {equation: f = t_p/(2*s), before: mean-speed, text: 'The punch travels two strokes in a cycle. With its speed taken as uniform, the share of the cycle spent in the plate is'}
  - {equation: Delta_E = E_p*(1 - f), when: {losses: motor}, before: mean-speed, marks: 2, text: 'During the operation the motor supplies only the share {{ f }} of the energy. The flywheel gives the rest,'}
  - {equation: Delta_E = E_p*(1 - f)/eta, when: {losses: flywheel}, before: mean-speed, marks: 2, text: 'During the operation the motor supplies only the share {{ f }} of the energy and of the losses. The flywheel gives the rest,'}
  - {equation: N = speed_ratio*N_c, before: mean-speed, text: 'The flywheel is geared to the crank, and runs at'}
find: [E_p, P, Delta_E, I, m, t, b]
---
kind: method
name: flywheel-sines
title: Flywheel from a torque given as a sum of sines
extends: flywheel
about: 'The torque is `T_mean + T_s1 sin θ + T_c1 cos θ + T_s2 sin 2θ + T_c2 cos 2θ + …`, up to the fourth harmonic; give the terms that it has. If the resisting torque varies too, give the driving torque''s terms less the resisting torque''s.'
source: 'Khurmi and Gupta, Theory of Machines, chapter 16'
symbols:
  T_s1: {name: amplitude of the first sine term, unit: N*m, signed: true, absent: 0}
  T_c1: {name: amplitude of the first cosine term, unit: N*m, signed: true, absent: 0}
  T_s2: {name: amplitude of the second sine term, unit: N*m, signed: true, absent: 0}
  T_c2: {name: amplitude of the second cosine term, unit: N*m, signed: true, absent: 0}
  T_s3: {name: amplitude of the third sine term, unit: N*m, signed: true, absent: 0}
  T_c3: {name: amplitude of the third cosine term, unit: N*m, signed: true, absent: 0}
  T_s4: {name: amplitude of the fourth sine term, unit: N*m, signed: true, absent: 0}
  T_c4: {name: amplitude of the fourth cosine term, unit: N*m, signed: true, absent: 0}
  theta_1: {name: crank angle at the greatest speed, unit: deg, heading: Fluctuation of energy}
  theta_2: {name: crank angle at the least speed, unit: deg, heading: Fluctuation of energy}
  theta_a: {name: crank angle at which the acceleration is wanted, unit: deg}
extras:
  theta: {name: crank angle, unit: deg}
  E_max: {name: greatest surplus of energy, unit: J, signed: true}
  E_min: {name: least surplus of energy, unit: J, signed: true}
relations:
  - {equation: 'theta_1 = where_greatest(T_c1*sin(theta) - T_s1*cos(theta) + (T_c2/2)*sin(2*theta) - (T_s2/2)*cos(2*theta) + (T_c3/3)*sin(3*theta) - (T_s3/3)*cos(3*theta) + (T_c4/4)*sin(4*theta) - (T_s4/4)*cos(4*theta), theta, [0 deg], [360 deg])', before: mean-speed, marks: 2, text: 'The surplus of energy is the integral of the torque in excess of the mean. It is greatest where that excess falls through zero,'}
  - {equation: 'theta_2 = where_least(T_c1*sin(theta) - T_s1*cos(theta) + (T_c2/2)*sin(2*theta) - (T_s2/2)*cos(2*theta) + (T_c3/3)*sin(3*theta) - (T_s3/3)*cos(3*theta) + (T_c4/4)*sin(4*theta) - (T_s4/4)*cos(4*theta), theta, [0 deg], [360 deg])', before: mean-speed, text: 'It is least where the excess rises through zero,'}
  - {equation: E_max = T_c1*sin(theta_1) - T_s1*cos(theta_1) + (T_c2/2)*sin(2*theta_1) - (T_s2/2)*cos(2*theta_1) + (T_c3/3)*sin(3*theta_1) - (T_s3/3)*cos(3*theta_1) + (T_c4/4)*sin(4*theta_1) - (T_s4/4)*cos(4*theta_1), before: mean-speed, text: The greatest surplus is}
  - {equation: E_min = T_c1*sin(theta_2) - T_s1*cos(theta_2) + (T_c2/2)*sin(2*theta_2) - (T_s2/2)*cos(2*theta_2) + (T_c3/3)*sin(3*theta_2) - (T_s3/3)*cos(3*theta_2) + (T_c4/4)*sin(4*theta_2) - (T_s4/4)*cos(4*theta_2), before: mean-speed, text: The least surplus is}
  - {equation: Delta_E = E_max - E_min, before: mean-speed, text: The greatest fluctuation of energy is}
  - {equation: T_a = T_s1*sin(theta_a) + T_c1*cos(theta_a) + T_s2*sin(2*theta_a) + T_c2*cos(2*theta_a) + T_s3*sin(3*theta_a) + T_c3*cos(3*theta_a) + T_s4*sin(4*theta_a) + T_c4*cos(4*theta_a), when: {uses: [theta_a]}, before: acceleration, text: At this crank angle the torque exceeds the mean by}
find: [Delta_E, I, C_s]
figures: [{name: turning-moment}]
---
kind: method
name: flywheel
symbols:
  N: {name: mean speed, unit: rpm, range: 5 to 60000 rpm}
  Delta_N: {name: range of speed, unit: rpm}
  C_s: {name: coefficient of fluctuation of speed, range: 0.0002 to 0.7}
  Delta_E: {name: greatest fluctuation of energy, unit: J}
  I: {name: moment of inertia, unit: kg*m^2}
  rho: {name: density, unit: kg/m^3, range: 1200 to 12000 kg/m^3}
  sigma_t: {name: hoop stress, unit: MPa, range: 0.05 to 600 MPa}
  v: {name: speed of the rim, unit: m/s, range: 1 to 400 m/s}
  D: {name: mean diameter of the rim, unit: m, range: 0.05 to 12 m}
  rim_share: {name: share of the inertia that is in the rim, absent: 1, range: 0.5 to 1}
  m: {name: mass of the rim, unit: kg}
  A: {name: area of the rim's section, unit: mm^2}
  t: {name: thickness of the rim, unit: mm, range: 2 to 1000 mm}
  b: {name: width of the rim, unit: mm, range: 3 to 2000 mm}
  width_ratio: {name: ratio of the rim's width to its thickness, plain: true, range: 0.2 to 10}
  n_a: {name: number of arms, count: true, range: 3 to 16}
  sigma_r: {name: resultant stress in the rim, unit: MPa}
  T_mean: {name: mean torque, unit: N*m}
  T_max: {name: greatest torque on the shaft, unit: N*m}
  torque_ratio: {name: ratio of greatest to mean torque, plain: true, range: 1 to 20}
  tau: {name: shear stress in the shaft and key, unit: MPa, range: 5 to 400 MPa}
  d_s: {name: diameter of the shaft, unit: mm, range: 5 to 800 mm}
  d_h: {name: diameter of the hub, unit: mm}
  M_a: {name: bending moment on one arm, unit: N*m}
  sigma_a: {name: bending stress in the arms, unit: MPa, range: 2 to 200 MPa}
  a_1: {name: major axis of an arm, unit: mm}
  b_1: {name: minor axis of an arm, unit: mm}
  w_k: {name: width of the key, unit: mm, range: 2 to 150 mm}
  L_k: {name: length of the key, unit: mm}
extras:
  P: {name: power, unit: W, range: 10 W to 50000 kW}
  omega: {name: mean angular speed, unit: rad/s}
  N_max: {name: greatest speed, unit: rpm}
  N_min: {name: least speed, unit: rpm}
  k: {name: radius of gyration, unit: m, range: 0.01 to 6 m}
  E_k: {name: kinetic energy at the mean speed, unit: J}
  T_a: {name: accelerating torque, unit: N*m, signed: true}
  alpha: {name: angular acceleration, unit: rad/s^2, signed: true}
  D_o: {name: outside diameter of the rim, unit: m}
  D_i: {name: inside diameter of the rim, unit: m}
  sigma_b: {name: bending stress in the rim, unit: MPa}
  hub_ratio: {name: ratio of the hub's diameter to the shaft's, plain: true, range: 1.3 to 3}
  l_h: {name: length of the hub, unit: mm}
  h_k: {name: height of the key, unit: mm}
relations:
  - {id: power, equation: P = T_mean*N, when: {uses: [P]}}
  - {id: mean-speed, equation: N = (N_max + N_min)/2, when: {uses: [N_max, N_min]}}
  - {equation: Delta_N = N_max - N_min, when: {uses: [N_max, N_min]}}
  - {equation: N_max = N + Delta_N/2, when: {uses: [N_max, N_min]}, restates: true}
  - {equation: N_min = N - Delta_N/2, when: {uses: [N_max, N_min]}, restates: true}
  - {equation: omega = N}
  - {equation: C_s = Delta_N/N}
  - {id: energy, equation: Delta_E = I*omega^2*C_s}
  - {equation: Delta_E = I*(N_max^2 - N_min^2)/2, when: {given: [N_max, N_min]}, restates: true}
  - {equation: I = m*k^2, when: {uses: [k]}}
  - {equation: E_k = I*omega^2/2, when: {uses: [E_k]}}
  - {id: acceleration, equation: T_a = I*alpha, when: {uses: [alpha]}}
  - {id: hoop, limit: rho*v^2 <= sigma_t}
  - {equation: v = N*D/2}
  - {equation: rim_share*I = m*(D/2)^2}
  - {equation: rim_share*Delta_E = m*v^2*C_s, restates: true}
  - {equation: m = pi*D*A*rho}
  - {equation: b = width_ratio*t}
  - {id: section, limit: A <= b*t}
  - {equation: D_o = D + t, when: {uses: [D_o]}}
  - {equation: D_i = D - t, when: {uses: [D_i]}}
  - {equation: T_max = torque_ratio*T_mean}
  - {id: shaft, limit: 16*T_max/(pi*d_s^3) <= tau}
  - {equation: hub_ratio = 2, unless: {uses: [hub_ratio]}}
  - {equation: d_h = hub_ratio*d_s}
  - {equation: l_h = b, when: {uses: [l_h]}, given_wins: true}
  - {equation: M_a = T_max*(D - d_h)/(D*n_a)}
  - {id: arms, limit: 64*M_a/(pi*a_1^3) <= sigma_a}
  - {equation: b_1 = a_1/2}
  - {table: parallel-keys, at: {up_to: d_s}, match: next, read: {w_k: width, h_k: height}}
  - {id: key, limit: 2*T_max/(L_k*w_k*d_s) <= tau}
  - {equation: sigma_b = 2*pi^2*rho*v^2*(D/2)/(n_a^2*t), when: {uses: [sigma_b]}}
  - {id: rim-stress, equation: sigma_r = rho*v^2*(0.75 + 4.935*(D/2)/(n_a^2*t))}
find: [Delta_E, I, D, m, t, b, C_s]
---
kind: method
name: bevel-gear
extends: gear-pair
title: Bevel gears
about: 'A pinion (1) and a gear (2) with straight teeth, on shafts that meet at a right angle unless Sigma is given. Sizes are those at the large end of the teeth.'
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 30; Bhandari, Design of Machine Elements, chapter 19'
symbols:
  delta_1: {name: pitch angle of the pinion, unit: deg, at_most: '[90 deg]', heading: Pitch angles}
  delta_2: {name: pitch angle of the gear, unit: deg, heading: Pitch angles}
  L: {name: cone distance, unit: mm, heading: Main dimensions}
  b: {at_most: L}
  cone_to_face: {name: ratio of cone distance to face width, tex: L/b, plain: true, range: 2 to 10}
extras:
  Sigma: {name: angle between the shafts, unit: deg, range: 10 to 170 deg}
  z_e1: {name: formative number of teeth of the pinion, heading: Form factor}
  z_e2: {name: formative number of teeth of the gear, heading: Form factor}
  r_m: {name: mean radius of the pinion, unit: mm, heading: Forces on the teeth}
  F_tm: {name: tangential force at the mean radius, unit: N, heading: Forces on the teeth}
  F_s: {name: separating force, unit: N, heading: Forces on the teeth}
  F_a: {name: axial thrust on the pinion, unit: N, heading: Forces on the teeth}
  delta_a1: {name: face angle of the pinion, unit: deg, heading: Proportions of the teeth}
  delta_f1: {name: root angle of the pinion, unit: deg, heading: Proportions of the teeth}
  contact_share: {name: share of the face that is in contact, tex: k_w, plain: true, absent: 1, range: 0.5 to 1}
relations:
  - {before: pinion-form, equation: tan(delta_1) = z_1/z_2, also: [tan(delta_1) = 1/i], unless: {uses: [Sigma]}, text: 'With the shafts at a right angle, the pitch angle of the pinion is given by'}
  - {before: pinion-form, equation: 'delta_2 = [90 deg] - delta_1', unless: {uses: [Sigma]}, text: The pitch angle of the gear is}
  - {before: pinion-form, equation: tan(delta_1) = sin(Sigma)/(i + cos(Sigma)), when: {uses: [Sigma]}, text: The pitch angle of the pinion is given by}
  - {before: pinion-form, equation: delta_2 = Sigma - delta_1, when: {uses: [Sigma]}, text: The pitch angle of the gear is}
  - {before: pinion-form, equation: z_e1 = z_1/cos(delta_1), text: 'On its back cone, the pinion acts as a spur gear whose number of teeth is'}
  - {before: pinion-form, equation: z_e2 = z_2/cos(delta_2), text: For the gear that number is}
  - {replaces: pinion-form, equation: y_1 = y_a - y_b/z_e1, given_wins: true, text: The Lewis form factor of the pinion is}
  - {replaces: gear-form, equation: y_2 = y_a - y_b/z_e2, given_wins: true, text: The Lewis form factor of the gear is}
  - {before: face, equation: L = sqrt(d_1^2 + d_2^2)/2, unless: {uses: [Sigma]}, text: The cone distance is}
  - {before: face, equation: L = d_1/(2*sin(delta_1)), when: {uses: [Sigma]}, text: The cone distance is}
  - {before: face, equation: cone_to_face = L/b, text: 'The face width is in proportion to the cone distance,'}
  - {replaces: bending, id: bending, limit: FS*F_t <= sigma_o*K_v*b*pi*m*y*((L - b)/L), marks: 4, text: 'With a factor for the taper of the teeth, Lewis''s equation for their strength in bending is', heading: Check for bending, safe: The teeth are safe in bending., unsafe: The teeth are too weak in bending. Use a larger module or a stronger material.}
  - {replaces: beam-strength, equation: F_b = sigma_o*b*pi*m*y*((L - b)/L), when: {uses: [F_b, FS_b]}, marks: 2, text: 'By Lewis''s equation, with a factor for the taper, the beam strength of a tooth is'}
  - {before: radial-force, equation: r_m = (d_1 - b*sin(delta_1))/2, text: The tooth force acts at the middle of the face. There the radius of the pinion is}
  - {before: radial-force, equation: F_tm = F_t*d_1/(2*r_m), text: At that radius the same torque gives the tangential force}
  - {before: radial-force, equation: F_s = F_tm*tan(phi), text: The force that pushes the teeth apart is}
  - {before: radial-force, equation: F_a = F_s*sin(delta_1), text: 'Its part along the pinion shaft, which is the radial force on a gear at a right angle, is'}
  - {replaces: radial-force, equation: F_r = F_s*cos(delta_1), text: 'Its part across the pinion shaft, which is the thrust on a gear at a right angle, is'}
  - {replaces: endurance-strength, equation: F_en = sigma_en*b*pi*m*y*((L - b)/L), text: The endurance strength of a tooth of the weaker wheel is}
  - {replaces: ratio-factor, equation: Q = 2*z_e2/(z_e1 + z_e2), text: The ratio factor of the formative gears is}
  - {replaces: wear-load, equation: F_w = contact_share*d_1*b*Q*K/cos(delta_1), marks: 2, text: The limiting load for wear is}
  - {replaces: least-factor, equation: K_min = FS*F_d*cos(delta_1)/(contact_share*d_1*b*Q), text: 'For the wear load to reach the dynamic load, the load-stress factor must be at least'}
  - {replaces: pinion-outside, equation: d_a1 = d_1 + 2*h_a*cos(delta_1), text: The outside diameter of the pinion is}
  - {replaces: gear-outside, equation: d_a2 = d_2 + 2*h_a*cos(delta_2), text: The outside diameter of the gear is}
  - {replaces: pinion-root, equation: d_f1 = d_1 - 2*h_f*cos(delta_1), text: The root diameter of the pinion is}
  - {replaces: gear-root, equation: d_f2 = d_2 - 2*h_f*cos(delta_2), text: The root diameter of the gear is}
  - {equation: delta_a1 = delta_1 + atan(h_a/L), text: The tips of the pinion's teeth lie on a cone of semi-angle}
  - {equation: delta_f1 = delta_1 - atan(h_f/L), text: The roots of the pinion's teeth lie on a cone of semi-angle}
find: [delta_1, delta_2, m, d_1, d_2, L, b, F_t, P, F_d, F_en, F_w, h_a, h_f]
---
kind: method
name: gear-pair
abstract: true
extends: gear-teeth
title: Pinion and gear
about: 'What spur, helical and bevel gears share. Subscript 1 is the pinion and 2 the gear.'
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 28; Bhandari, Design of Machine Elements, chapter 17'
options:
  dynamic_load: {name: estimate of the dynamic load, values: [buckingham, velocity-factor], says: {buckingham: Find the dynamic load by Buckingham's equation., velocity-factor: Allow for the dynamic load by the velocity factor.}}
  wear_factor: {name: rule for the load-stress factor, values: [elastic, steel-on-steel], says: {elastic: Find the load-stress factor from the surface endurance limit and the moduli., steel-on-steel: 'Find the load-stress factor from the hardness, as for steel on steel.'}}
  grade: {name: grade of accuracy, values: [unnamed], table: gear-grades, column: grade, says: {unnamed: ''}}
symbols:
  z_1: {heading: Numbers of teeth}
  z_2: {heading: Numbers of teeth}
  N_2: {}
  i: {}
  K_s: {}
  v: {}
  K_v: {}
  y_a: {}
  y_b: {}
  b: {}
  y: {name: form factor of the weaker wheel, heading: The weaker wheel}
  y_1: {name: form factor of the pinion, range: 0.03 to 0.25, heading: Form factor}
  y_2: {name: form factor of the gear, range: 0.03 to 0.25, heading: Form factor}
  sigma_o: {heading: The weaker wheel}
  sigma_o1: {name: allowable static stress of the pinion, unit: MPa, range: 15 to 900 MPa}
  sigma_o2: {name: allowable static stress of the gear, unit: MPa, range: 15 to 900 MPa}
  F_t: {name: tangential load on the teeth, unit: N, heading: Tangential load}
extras:
  T_1: {name: torque on the pinion, unit: N*m}
  T_2: {name: torque on the gear, unit: N*m}
  face_ratio: {name: ratio of face width to module, tex: b/m, plain: true, range: 3 to 50}
  FS: {name: factor of safety, absent: 1, range: 0.5 to 15}
  Y: {name: form factor with π included, range: 0.1 to 0.8}
  F_b: {name: beam strength of a tooth, unit: N, heading: Beam strength}
  F_r: {name: radial force on the pinion, unit: N, heading: Forces on the teeth}
  e: {name: error in the action of the teeth, unit: mm, range: 0.002 to 0.3 mm, heading: Error in the teeth}
  e_a: {name: first constant of the grade}
  e_b: {name: second constant of the grade}
  e_1: {name: error of the pinion, unit: mm, heading: Error in the teeth}
  e_2: {name: error of the gear, unit: mm, heading: Error in the teeth}
  k_e: {name: tooth-form constant of the deformation factor, plain: true}
  C_e: {name: deformation factor for unit error, unit: MPa, range: 2000 to 15000 MPa}
  C: {name: deformation factor, unit: N/mm, range: 10 to 3000 N/mm}
  c_d: {name: constant of Buckingham's equation, plain: true}
  F_d: {name: dynamic load, unit: N, heading: Dynamic load}
  sigma_en: {name: endurance limit in bending, unit: MPa, range: 30 to 1000 MPa}
  F_en: {name: endurance strength of a tooth, unit: N, heading: Check for endurance}
  Q: {name: ratio factor}
  K_min: {name: least load-stress factor, unit: MPa, heading: Hardness needed against wear}
  sigma_es: {name: surface endurance limit, unit: MPa, range: 100 to 2500 MPa}
  E_1: {name: Young's modulus of the pinion, unit: MPa, range: 2 to 230 GPa}
  E_2: {name: Young's modulus of the gear, unit: MPa, range: 2 to 230 GPa}
  BHN: {name: Brinell hardness number, tex: '\mathrm{BHN}', range: 60 to 750, heading: Hardness needed against wear}
  c_h: {name: surface endurance limit for each unit of hardness, plain: true}
  c_k: {name: load-stress factor of steel at a hardness of 100, plain: true}
  FS_b: {name: factor of safety against bending, heading: Factors of safety}
  FS_w: {name: factor of safety against wear, heading: Factors of safety}
  k_a: {name: addendum in modules, plain: true}
  k_f: {name: dedendum in modules, plain: true}
  p_c: {name: circular pitch, unit: mm, heading: Proportions of the teeth}
  h_a: {name: addendum, unit: mm, heading: Proportions of the teeth}
  h_f: {name: dedendum, unit: mm, heading: Proportions of the teeth}
  h: {name: whole depth of a tooth, unit: mm, heading: Proportions of the teeth}
  c: {name: clearance at the root, unit: mm, heading: Proportions of the teeth}
  d_a1: {name: outside diameter of the pinion, unit: mm, heading: Proportions of the teeth}
  d_a2: {name: outside diameter of the gear, unit: mm, heading: Proportions of the teeth}
  d_f1: {name: root diameter of the pinion, unit: mm, heading: Proportions of the teeth}
  d_f2: {name: root diameter of the gear, unit: mm, heading: Proportions of the teeth}
relations:
  - {equation: c_d = 21, given_wins: true}
  - {equation: c_h = 2.75, given_wins: true}
  - {equation: c_k = 0.16, given_wins: true}
  - {equation: k_e = 0.111, when: {teeth: 20-full}, given_wins: true}
  - {equation: k_e = 0.115, when: {teeth: 20-stub}, given_wins: true}
  - {equation: k_e = 0.107, when: {teeth: 14.5}, given_wins: true}
  - {equation: k_a = 1, unless: {teeth: 20-stub}, given_wins: true}
  - {equation: k_f = 1.25, unless: {teeth: 20-stub}, given_wins: true}
  - {equation: k_a = 0.8, when: {teeth: 20-stub}, given_wins: true}
  - {equation: k_f = 1, when: {teeth: 20-stub}, given_wins: true}
  - {before: velocity-factor, id: pinion-diameter, equation: d_1 = m*z_1, text: The pitch diameter of the pinion is}
  - {before: velocity-factor, equation: d_2 = m*z_2, text: The pitch diameter of the gear is}
  - {before: velocity-factor, equation: i = d_2/d_1, restates: true, text: 'The speed ratio is the ratio of the pitch diameters,'}
  - {before: velocity-factor, id: face, equation: face_ratio = b/m, text: 'The face width is in proportion to the module,'}
  - {before: velocity-factor, id: velocity, equation: v = N_1*d_1/2, text: The pitch-line velocity is}
  - {before: velocity-factor, equation: v = N_2*d_2/2, when: {uses: [N_2]}, unless: {uses: [N_1]}, restates: true, text: The pitch-line velocity is}
  - {before: velocity-factor, equation: F_t = K_s*P/v, text: The tangential load on the teeth is}
  - {before: velocity-factor, equation: P = T_1*N_1, when: {uses: [T_1, T_2]}, text: The power at the pinion is}
  - {before: velocity-factor, equation: T_2 = i*T_1, when: {uses: [T_2]}, text: The torque on the gear is}
  - {before: velocity-factor, equation: F_t = 2*K_s*T_1/d_1, when: {uses: [T_1, T_2]}, restates: true, text: The tangential load on the teeth is}
  - {id: pinion-form, before: pinion-diameter, equation: y_1 = y_a - y_b/z_1, given_wins: true, text: The Lewis form factor of the pinion is}
  - {id: gear-form, before: pinion-diameter, equation: y_2 = y_a - y_b/z_2, given_wins: true, text: The Lewis form factor of the gear is}
  - {before: pinion-diameter, remark: 'With one material for both wheels, the pinion is the weaker, and the design is based on it.', if: y_1 > 0, when: {given: [sigma_o]}}
  - {before: pinion-diameter, equation: 'sigma_o = if(sigma_o1*y_1 <= sigma_o2*y_2, sigma_o1, sigma_o2)', when: {uses_all: [sigma_o1, sigma_o2]}, given_wins: true, text: 'The design is based on that wheel, so the stress is', then: the pinion is the weaker, else: the gear is the weaker}
  - {before: pinion-diameter, equation: 'y = if(sigma_o1*y_1 <= sigma_o2*y_2, y_1, y_2)', when: {uses_all: [sigma_o1, sigma_o2]}, unless: {given: [Y]}, given_wins: true, text: The form factor of the weaker wheel is, then: the pinion is the weaker, else: the gear is the weaker}
  - {before: pinion-diameter, equation: sigma_o = sigma_o1, unless: {uses: [sigma_o2]}, given_wins: true}
  - {before: pinion-diameter, equation: y = y_1, unless: {uses: [sigma_o2], given: [Y]}, given_wins: true, text: 'Of two wheels of one material the pinion is the weaker, so'}
  - {before: pinion-diameter, equation: sigma_o = sigma_o2, when: {uses: [sigma_o2]}, unless: {uses: [sigma_o1]}, given_wins: true}
  - {before: pinion-diameter, equation: y = y_2, when: {uses: [sigma_o2]}, unless: {uses: [sigma_o1], given: [Y]}, given_wins: true, text: 'The design is based on the gear, so'}
  - {before: pinion-diameter, equation: Y = pi*y, when: {uses: [Y]}, text: The two kinds of form factor are related by}
  - {id: bending, limit: FS*F_t <= sigma_o*K_v*b*pi*m*y, marks: 4, text: Lewis's equation for the strength of a tooth in bending is, heading: Check for bending, safe: The teeth are safe in bending., unsafe: 'The teeth are too weak in bending. Use a larger module, a wider face or a stronger material.'}
  - {id: beam-strength, equation: F_b = sigma_o*b*pi*m*y, when: {uses: [F_b, FS_b]}, marks: 2, text: 'By Lewis''s equation, the beam strength of a tooth is'}
  - {id: radial-force, equation: F_r = F_t*tan(phi), when: {uses: [F_r]}, text: The radial force that pushes the wheels apart is}
  - {table: gear-grades, read: {e_a: base, e_b: slope}, where: {grade: grade}, unless: {grade: unnamed}}
  - {id: pinion-error, equation: e_1 = (e_a + e_b*(m + 0.25*sqrt(d_1)))/1000, unless: {grade: unnamed}, units: {e_1: mm, m: mm, d_1: mm}, text: The error of a pinion of this grade is}
  - {id: gear-error, equation: e_2 = (e_a + e_b*(m + 0.25*sqrt(d_2)))/1000, unless: {grade: unnamed}, units: {e_2: mm, m: mm, d_2: mm}, text: The error of the gear is}
  - {equation: e = e_1 + e_2, text: 'The errors of the two wheels add up,'}
  - {equation: C = k_e*e/(1/E_1 + 1/E_2), unless: {uses: [C_e]}, given_wins: true, text: The deformation factor for this error in the teeth is}
  - {equation: C = C_e*e, when: {uses: [C_e]}, text: 'The deformation factor is in proportion to the error in the teeth,'}
  - {id: buckingham, equation: F_d = F_t + c_d*v*(F_t + b*C)/(c_d*v + sqrt(F_t + b*C)), when: {dynamic_load: buckingham}, units: {F_d: N, F_t: N, v: m/s, b: mm, C: N/mm}, marks: 2, text: Buckingham's equation gives the dynamic load as}
  - {equation: F_d = F_t/K_v, when: {dynamic_load: velocity-factor}, text: 'With the velocity factor allowing for impact, the effective load on a tooth is'}
  - {id: endurance-strength, equation: F_en = sigma_en*b*pi*m*y, text: The endurance strength of a tooth of the weaker wheel is}
  - {id: endurance, limit: FS*F_d <= F_en, check: true, text: 'The dynamic load must not pass the endurance strength,', heading: Check for endurance, safe: The teeth are safe against fatigue in bending., unsafe: 'The teeth may break by fatigue. Cut them more accurately, or use a wider face or a larger module.'}
  - {id: ratio-factor, equation: Q = 2*i/(i + 1), text: The ratio factor for external gears is}
  - {equation: K = sigma_es^2*sin(phi)*(1/E_1 + 1/E_2)/1.4, when: {wear_factor: elastic, given: [sigma_es, BHN]}, given_wins: true, text: The load-stress factor of these materials is}
  - {equation: K = c_k*(BHN/100)^2, when: {wear_factor: steel-on-steel, given: [BHN]}, units: {K: MPa}, given_wins: true, text: The load-stress factor for steel on steel is}
  - {equation: K = sigma_es^2*sin(phi)*(1/E_1 + 1/E_2)/1.4, when: {wear_factor: elastic, given: [K, F_w], uses: [sigma_es, BHN]}, unless: {given: [sigma_es, BHN], uses: [K_min]}, text: 'The load-stress factor depends on the surface endurance limit,'}
  - {equation: K = c_k*(BHN/100)^2, when: {wear_factor: steel-on-steel, given: [K, F_w], uses: [BHN]}, unless: {given: [BHN], uses: [K_min]}, units: {K: MPa}, text: The load-stress factor for steel on steel is related to the hardness by}
  - {id: wear-load, equation: F_w = d_1*b*Q*K, marks: 2, text: The limiting load for wear is}
  - {id: wear, limit: FS*F_d <= F_w, check: true, text: 'The dynamic load must not pass the limiting load for wear,', heading: Check for wear, safe: The teeth are safe against wear., unsafe: 'The flanks will pit. Harden them, or use a wider face or a larger pinion.'}
  - {id: least-factor, equation: K_min = FS*F_d/(d_1*b*Q), text: 'For the wear load to reach the dynamic load, the load-stress factor must be at least'}
  - {equation: K_min = sigma_es^2*sin(phi)*(1/E_1 + 1/E_2)/1.4, when: {wear_factor: elastic}, unless: {given: [sigma_es, BHN, K, F_w]}, text: 'The load-stress factor depends on the surface endurance limit,'}
  - {equation: K_min = sigma_es^2*sin(phi)*(1/E_1 + 1/E_2)/1.4, when: {wear_factor: elastic, given: [K, F_w], uses: [K_min]}, unless: {given: [sigma_es, BHN]}, text: 'The load-stress factor depends on the surface endurance limit,'}
  - {equation: K_min = sigma_es^2*sin(phi)*(1/E_1 + 1/E_2)/1.4, when: {wear_factor: elastic, dynamic_load: buckingham, given: [sigma_es, BHN], uses: [K_min]}, unless: {uses: [C, C_e, e]}, text: 'The load-stress factor depends on the surface endurance limit,'}
  - {equation: K_min = c_k*(BHN/100)^2, when: {wear_factor: steel-on-steel}, unless: {given: [BHN, K, F_w]}, units: {K_min: MPa}, text: The load-stress factor for steel on steel is related to the hardness by}
  - {equation: K_min = c_k*(BHN/100)^2, when: {wear_factor: steel-on-steel, given: [K, F_w], uses: [K_min]}, unless: {given: [BHN]}, units: {K_min: MPa}, text: The load-stress factor for steel on steel is related to the hardness by}
  - {equation: sigma_es = c_h*BHN - 70, when: {wear_factor: elastic}, units: {sigma_es: MPa}, given_wins: true, text: The surface endurance limit of a steel is related to its hardness by}
  - {equation: sigma_es = c_h*BHN - 70, when: {wear_factor: elastic, given: [sigma_es], uses: [BHN]}, unless: {given: [BHN]}, units: {sigma_es: MPa}, text: The surface endurance limit of a steel is related to its hardness by}
  - {equation: FS_b = F_b/F_d, when: {uses: [FS_b]}, text: The factor of safety against bending is}
  - {equation: FS_w = F_w/F_d, when: {uses: [FS_w]}, text: The factor of safety against wear is}
  - {equation: p_c = pi*m, when: {uses: [p_c]}, text: The circular pitch is}
  - {id: addendum, equation: h_a = k_a*m, text: The addendum of a standard tooth is}
  - {id: dedendum, equation: h_f = k_f*m, text: The dedendum of a standard tooth is}
  - {equation: h = h_a + h_f, text: The whole depth is}
  - {equation: c = h_f - h_a, text: The clearance at the root is}
  - {id: pinion-outside, equation: d_a1 = d_1 + 2*h_a, text: The outside diameter of the pinion is}
  - {id: gear-outside, equation: d_a2 = d_2 + 2*h_a, text: The outside diameter of the gear is}
  - {id: pinion-root, equation: d_f1 = d_1 - 2*h_f, text: The root diameter of the pinion is}
  - {id: gear-root, equation: d_f2 = d_2 - 2*h_f, text: The root diameter of the gear is}
---
kind: method
name: gear-teeth
abstract: true
options:
  teeth: {values: [20-full, 20-stub, 14.5]}
  cut: {values: [ordinary, careful, accurate, precision, non-metallic]}
symbols:
  P: {name: power transmitted, unit: W, range: 1 W to 50000 kW}
  N_1: {name: speed of the pinion, unit: rpm, range: 1 to 60000 rpm}
  z_1: {name: number of teeth on the pinion, count: true, range: 8 to 300}
  z_2: {name: number of teeth on the gear, count: true, range: 8 to 1500}
  d_1: {name: pitch diameter of the pinion, unit: mm, range: 5 to 3000 mm}
  d_2: {name: pitch diameter of the gear, unit: mm, range: 5 to 12000 mm}
  m: {name: module, unit: mm, range: 0.3 to 60 mm, adopt: {rule: module, unless: {given: [P_d]}}}
  phi: {name: pressure angle, unit: deg, range: 14 to 30 deg}
extras:
  P_d: {name: diametral pitch, unit: 1/in}
  N_2: {name: speed of the gear, unit: rpm}
  i: {name: speed ratio, range: 1 to 20}
  K_s: {name: service factor, absent: 1, range: 0.5 to 4}
  v: {name: pitch-line velocity, unit: m/s, range: 0.005 to 150 m/s}
  K_v: {name: velocity factor, range: 0.02 to 1}
  c_v: {name: constant of the velocity factor, plain: true}
  y_a: {name: first constant of the form factor, plain: true}
  y_b: {name: second constant of the form factor, plain: true}
  y: {name: Lewis form factor, range: 0.03 to 0.25}
  b: {name: face width, unit: mm, range: 2 to 1500 mm}
  sigma_o: {name: allowable static stress, unit: MPa, range: 15 to 900 MPa}
  K: {name: load-stress factor, unit: MPa, range: 0.05 to 15 MPa}
  F_w: {name: limiting load for wear, unit: N}
relations:
  - {id: twenty, equation: 'phi = [20 deg]', when: {teeth: [20-full, 20-stub]}, given_wins: true}
  - {id: fourteen, equation: 'phi = [14.5 deg]', when: {teeth: 14.5}, given_wins: true}
  - {equation: y_a = 0.154, when: {teeth: 20-full}, given_wins: true}
  - {equation: y_b = 0.912, when: {teeth: 20-full}, given_wins: true}
  - {equation: y_a = 0.175, when: {teeth: 20-stub}, given_wins: true}
  - {equation: y_b = 0.841, when: {teeth: 20-stub}, given_wins: true}
  - {equation: y_a = 0.124, when: {teeth: 14.5}, given_wins: true}
  - {equation: y_b = 0.684, when: {teeth: 14.5}, given_wins: true}
  - {equation: c_v = 3, when: {cut: ordinary}, given_wins: true}
  - {equation: c_v = 4.5, when: {cut: careful}, given_wins: true}
  - {equation: c_v = 6, when: {cut: accurate}, given_wins: true}
  - {equation: c_v = 5.6, when: {cut: precision}, given_wins: true}
  - {equation: m = 1/P_d, when: {uses: [P_d]}}
  - {equation: i = z_2/z_1}
  - {equation: i = N_1/N_2}
  - {id: velocity-factor, equation: K_v = c_v/(c_v + v), when: {cut: [ordinary, careful, accurate]}, units: {v: m/s}, given_wins: true}
  - {equation: K_v = c_v/(c_v + sqrt(v)), when: {cut: precision}, units: {v: m/s}, given_wins: true}
  - {equation: K_v = 0.75/(1 + v) + 0.25, when: {cut: non-metallic}, units: {v: m/s}, given_wins: true}
---
kind: method
name: helical-gear
extends: gear-pair
title: Helical gears
about: 'A pinion (1) and a gear (2) with helical teeth, on parallel shafts. The module m is the transverse one, and the pressure angle is the normal one.'
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 29; Bhandari, Design of Machine Elements, chapter 18'
options:
  standard: {name: module that is standard, values: [transverse, normal], says: {transverse: The transverse module is a standard one., normal: The normal module is a standard one.}}
  dynamic_load: {name: estimate of the dynamic load, values: [buckingham, velocity-factor, spotts], says: {buckingham: Find the dynamic load by Buckingham's equation., velocity-factor: Allow for the dynamic load by the velocity factor., spotts: Find the dynamic load by Spotts's equation.}}
symbols:
  m: {name: transverse module, adopt: {rule: module, unless: {standard: normal, given: [m_n, P_d]}}}
  m_n: {name: normal module, unit: mm, range: 0.3 to 60 mm, adopt: {rule: module, when: {standard: normal}}, heading: Module}
  phi: {name: normal pressure angle}
  beta: {name: helix angle, unit: deg, range: 5 to 50 deg, at_most: '[90 deg]'}
  C_w: {name: wear and lubrication factor, absent: 1, range: 1 to 1.5}
  face_ratio: {}
  C: {}
  F_d: {}
  sigma_en: {}
  F_en: {}
  Q: {}
  K: {}
  F_w: {}
extras:
  a: {name: centre distance, unit: mm, range: 10 to 8000 mm, heading: Main dimensions}
  normal_face_ratio: {name: ratio of face width to normal module, tex: b/m_n, plain: true, range: 3 to 50}
  overlap_ratio: {name: least face width in axial pitches, plain: true, range: 1 to 3}
  z_e1: {name: formative number of teeth of the pinion, heading: Form factor}
  z_e2: {name: formative number of teeth of the gear, heading: Form factor}
  phi_t: {name: transverse pressure angle, unit: deg, range: 14 to 40 deg}
  F_a: {name: axial thrust, unit: N, heading: Forces on the teeth}
  c_s: {name: constant of Spotts's equation (2530 for steel on steel), plain: true}
  F_i: {name: load added by errors in the teeth, unit: N, heading: Dynamic load}
  p_n: {name: normal pitch, unit: mm, heading: Proportions of the teeth}
  p_x: {name: axial pitch, unit: mm, heading: Proportions of the teeth}
relations:
  - {equation: overlap_ratio = 1.15, given_wins: true}
  - {equation: c_s = 2530, given_wins: true}
  - {replaces: twenty, equation: 'phi = [20 deg]', when: {teeth: [20-full, 20-stub]}, unless: {given: [phi, phi_t]}, text: The normal pressure angle of these teeth is}
  - {replaces: fourteen, equation: 'phi = [14.5 deg]', when: {teeth: 14.5}, unless: {given: [phi, phi_t]}, text: The normal pressure angle of these teeth is}
  - {before: face, equation: m_n = m*cos(beta), text: The normal module is}
  - {before: face, equation: a = (d_1 + d_2)/2, text: The centre distance is}
  - {before: face, equation: a = d_1*(1 + i)/2, when: {given: [a]}, restates: true, text: The centre distance is}
  - {before: face, equation: normal_face_ratio = b/m_n, text: 'The face width is in proportion to the normal module,'}
  - {before: pinion-form, equation: z_e1 = z_1/cos(beta)^3, text: 'In the plane normal to its teeth, the pinion acts as a spur gear whose number of teeth is'}
  - {before: pinion-form, equation: z_e2 = z_2/cos(beta)^3, text: For the gear that number is}
  - {replaces: pinion-form, equation: y_1 = y_a - y_b/z_e1, given_wins: true, text: The Lewis form factor of the pinion is}
  - {replaces: gear-form, equation: y_2 = y_a - y_b/z_e2, given_wins: true, text: The Lewis form factor of the gear is}
  - {replaces: bending, id: bending, limit: FS*F_t <= sigma_o*K_v*b*pi*m*y*cos(beta)/C_w, marks: 4, text: Lewis's equation for the strength of a helical tooth in bending is, heading: Check for bending, safe: The teeth are safe in bending., unsafe: 'The teeth are too weak in bending. Use a larger module, a wider face or a stronger material.'}
  - {before: beam-strength, id: overlap, limit: overlap_ratio*pi*m/tan(beta) <= b, check: true, text: 'For one tooth to take up the load before the last lets go, the face width must be at least', heading: Check of the overlap, safe: The teeth overlap enough to run smoothly., unsafe: The face is too narrow for the teeth to overlap fully. Use a wider face or a larger helix angle.}
  - {replaces: beam-strength, equation: F_b = sigma_o*b*pi*m_n*y, when: {uses: [F_b, FS_b]}, marks: 2, text: 'By Lewis''s equation, the beam strength of a tooth is'}
  - {before: radial-force, equation: tan(phi) = tan(phi_t)*cos(beta), when: {uses: [phi_t]}, text: The normal and transverse pressure angles are related by}
  - {before: radial-force, equation: F_a = F_t*tan(beta), when: {uses: [F_a]}, text: The slope of the teeth gives the axial thrust}
  - {replaces: radial-force, equation: F_r = F_t*tan(phi)/cos(beta), when: {uses: [F_r]}, text: The radial force that pushes the wheels apart is}
  - {replaces: pinion-error, equation: e_1 = (e_a + e_b*(m_n + 0.25*sqrt(d_1)))/1000, unless: {grade: unnamed}, units: {e_1: mm, m_n: mm, d_1: mm}, text: The error of a pinion of this grade is}
  - {replaces: gear-error, equation: e_2 = (e_a + e_b*(m_n + 0.25*sqrt(d_2)))/1000, unless: {grade: unnamed}, units: {e_2: mm, m_n: mm, d_2: mm}, text: The error of the gear is}
  - {before: buckingham, equation: F_i = e*N_1*z_1*b*d_1*d_2/(2*c_s*sqrt(d_1^2 + d_2^2)), when: {dynamic_load: spotts}, units: {F_i: N, e: mm, N_1: rpm, b: mm, d_1: mm, d_2: mm}, marks: 2, text: 'Spotts''s equation gives the load that errors in the teeth add,'}
  - {before: buckingham, equation: F_d = F_t + F_i*cos(phi)*cos(beta), when: {dynamic_load: spotts}, text: 'That load acts normal to the teeth, so the whole tangential load is'}
  - {replaces: buckingham, equation: F_d = F_t + c_d*v*(F_t + b*C*cos(beta)^2)*cos(beta)/(c_d*v + sqrt(F_t + b*C*cos(beta)^2)), when: {dynamic_load: buckingham}, units: {F_d: N, F_t: N, v: m/s, b: mm, C: N/mm}, marks: 2, text: Buckingham's equation for helical teeth gives the dynamic load as}
  - {replaces: endurance-strength, equation: F_en = sigma_en*b*pi*m*y*cos(beta), text: The endurance strength of a tooth of the weaker wheel is}
  - {replaces: wear-load, equation: F_w = d_1*b*Q*K/cos(beta)^2, marks: 2, text: The limiting load for wear is}
  - {replaces: least-factor, equation: K_min = FS*F_d*cos(beta)^2/(d_1*b*Q), text: 'For the wear load to reach the dynamic load, the load-stress factor must be at least'}
  - {before: addendum, equation: p_n = pi*m_n, when: {uses: [p_n]}, text: The normal pitch is}
  - {before: addendum, equation: p_x = pi*m/tan(beta), when: {uses: [p_x]}, text: The axial pitch is}
  - {replaces: addendum, equation: h_a = k_a*m_n, text: The addendum of a standard tooth is}
  - {replaces: dedendum, equation: h_f = k_f*m_n, text: The dedendum of a standard tooth is}
find: [m, m_n, z_1, z_2, d_1, d_2, b, F_t, P, F_d, F_en, F_w, h_a, h_f]
figures: [{name: pitch-circles}]
---
kind: method
name: spur-gear
extends: gear-pair
title: Spur gears
about: 'A pinion (1) and a gear (2) with straight teeth, sized by Lewis''s equation and checked by Buckingham''s for dynamic load and wear.'
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 28; Bhandari, Design of Machine Elements, chapter 17'
options:
  dynamic_load: {name: estimate of the dynamic load, values: [buckingham, velocity-factor, spotts], says: {buckingham: Find the dynamic load by Buckingham's equation., velocity-factor: Allow for the dynamic load by the velocity factor., spotts: Find the dynamic load by Spotts's equation.}}
  mesh: {name: kind of mesh, values: [external, internal], says: {external: '', internal: The pinion runs inside the gear.}}
symbols:
  face_ratio: {}
  C: {}
  F_d: {}
  sigma_en: {}
  F_en: {}
  Q: {}
  K: {}
  F_w: {}
  K_min: {}
  sigma_es: {}
  E_1: {}
  E_2: {}
  BHN: {}
extras:
  a: {name: centre distance, unit: mm, range: 10 to 8000 mm, heading: Main dimensions}
  F_n: {name: normal force between the teeth, unit: N, heading: Forces on the teeth}
  c_s: {name: constant of Spotts's equation (2530 for steel on steel), plain: true}
  F_i: {name: load added by errors in the teeth, unit: N, heading: Dynamic load}
  d_b1: {name: base diameter of the pinion, unit: mm, heading: Proportions of the teeth}
  d_b2: {name: base diameter of the gear, unit: mm, heading: Proportions of the teeth}
  s: {name: thickness of a tooth on the pitch circle, unit: mm, heading: Proportions of the teeth}
relations:
  - {equation: c_s = 2530, given_wins: true}
  - {before: face, equation: a = (d_1 + d_2)/2, when: {mesh: external}, text: The centre distance is}
  - {before: face, equation: a = d_1*(1 + i)/2, when: {mesh: external, given: [a]}, restates: true, text: The centre distance is}
  - {before: face, equation: a = (d_2 - d_1)/2, when: {mesh: internal}, text: 'With the pinion inside the gear, the centre distance is'}
  - {before: buckingham, equation: F_n = F_t/cos(phi), when: {uses: [F_n]}, text: The whole force acts along the line of action and is}
  - {before: buckingham, equation: F_i = e*N_1*z_1*b*d_1*d_2/(2*c_s*sqrt(d_1^2 + d_2^2)), when: {dynamic_load: spotts}, units: {F_i: N, e: mm, N_1: rpm, b: mm, d_1: mm, d_2: mm}, marks: 2, text: 'Spotts''s equation gives the load that errors in the teeth add,'}
  - {before: buckingham, equation: F_d = F_t + F_i, when: {dynamic_load: spotts}, text: The whole load on a tooth is}
  - {before: wear-load, equation: Q = 2*i/(i - 1), when: {mesh: internal}, text: The ratio factor for an internal gear is}
  - {replaces: ratio-factor, equation: Q = 2*i/(i + 1), when: {mesh: external}, text: The ratio factor for external gears is}
  - {before: gear-outside, equation: d_a2 = d_2 - 2*h_a, when: {mesh: internal}, text: The tips of the internal teeth lie on a circle of diameter}
  - {replaces: gear-outside, equation: d_a2 = d_2 + 2*h_a, when: {mesh: external}, text: The outside diameter of the gear is}
  - {before: gear-root, equation: d_f2 = d_2 + 2*h_f, when: {mesh: internal}, text: The root diameter of the internal gear is}
  - {replaces: gear-root, equation: d_f2 = d_2 - 2*h_f, when: {mesh: external}, text: The root diameter of the gear is}
  - {equation: s = pi*m/2, when: {uses: [s]}, text: 'On the pitch circle a tooth fills half of the pitch,'}
  - {equation: d_b1 = d_1*cos(phi), text: The base diameter of the pinion is}
  - {equation: d_b2 = d_2*cos(phi), text: The base diameter of the gear is}
find: [m, z_1, z_2, d_1, d_2, b, F_t, P, F_d, F_en, F_w, h_a, h_f, d_a1, d_a2]
figures: [{name: pitch-circles, when: {mesh: external}}]
derivations:
  - {name: lewis, title: Lewis's equation, proves: bending, symbols: {t: {name: thickness of the tooth at its weakest section, unit: mm}, l: {name: height of the load above that section, unit: mm}, M: {name: bending moment, unit: N*mm}, sigma: {name: bending stress, unit: MPa}}, lines: [{text: 'Treat a tooth as a cantilever. Let one tooth take the whole load at its tip, spread evenly over the face width {{ b }}, and neglect the radial part of the load. At the weakest section, a depth $l$ below the load, the bending moment is', equation: M = F_t*l}, {text: 'That section is a rectangle of width {{ b }} and thickness $t$, so its bending stress is', equation: sigma = 6*M/(b*t^2) = 6*F_t*l/(b*t^2)}, {text: 'Solve for the load, and multiply above and below by the circular pitch $\pi {{ m }}$.', equation: F_t = sigma*b*pi*m*(t^2/(6*l*pi*m))}, {text: 'Both $t$ and $l$ grow in proportion to the module, so the last factor depends only on the shape of the tooth. It is the Lewis form factor,', equation: y = t^2/(6*l*pi*m)}, {text: 'Running teeth meet with some impact, so the static stress is lowered by the velocity factor.', equation: sigma = sigma_o*K_v}, {text: The greatest tangential load that a tooth can carry is therefore, equation: F_t = sigma_o*K_v*b*pi*m*y}]}
---
kind: method
name: worm-gear
extends: gear-teeth
title: Worm and wheel
about: 'A worm (1) that drives a wheel (2), with its efficiency, forces and heating, and the strength and wear of the wheel. The module is the axial one.'
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 31; Bhandari, Design of Machine Elements, chapter 20'
options:
  cut: {name: finish of the teeth, values: [accurate, ordinary, careful, precision, non-metallic], says: {accurate: The teeth are accurately cut., ordinary: The teeth are ordinarily cut., careful: The teeth are carefully cut., precision: The teeth are precision cut., non-metallic: The gear is non-metallic.}}
symbols:
  P: {name: power put into the worm}
  N_1: {name: speed of the worm}
  z_1: {name: number of starts on the worm, range: 1 to 12}
  z_2: {name: number of teeth on the wheel}
  d_1: {name: pitch diameter of the worm}
  d_2: {name: pitch diameter of the wheel}
  phi: {name: normal pressure angle}
  m: {name: axial module, adopt: {rule: module, unless: {given: [p_x, l, P_d]}}}
  q: {name: diameter factor, range: 4 to 25}
  a: {name: centre distance, unit: mm, range: 10 to 3000 mm, heading: Main dimensions}
  gamma: {name: lead angle, unit: deg, range: 1 to 50 deg, at_most: '[90 deg]', heading: Lead angle}
  mu: {name: coefficient of friction, range: 0.005 to 0.25}
  eta: {name: efficiency, unit: '%', at_most: 1, heading: Efficiency}
  F_t1: {name: tangential force on the worm, unit: N, heading: Forces on the teeth}
  F_t2: {name: tangential force on the wheel, unit: N, heading: Forces on the teeth}
  H_g: {name: heat generated, unit: W, heading: Heating}
  h: {name: heat-transfer coefficient of the housing, unit: W/m^2/K, range: 5 to 500 W/m^2/K}
  A: {name: cooling area of the housing, unit: m^2, range: 0.005 to 30 m^2}
  Delta_T: {name: rise of the oil temperature, unit: K, heading: Heating}
extras:
  N_2: {name: speed of the wheel, heading: Speed of the wheel}
  i: {range: 3 to 150, heading: Speed of the wheel}
  v: {name: pitch-line velocity of the wheel, heading: Speed of the wheel}
  b: {name: face width of the wheel}
  y: {name: form factor of the wheel}
  sigma_o: {name: allowable static stress of the wheel}
  F_w: {heading: Wear of the wheel}
  face_share: {name: ratio of face width to worm diameter, tex: b/d_1, plain: true, default: 0.73, range: 0.4 to 1}
  p_x: {name: axial pitch of the worm, unit: mm, heading: Main dimensions}
  l: {name: lead of the worm, unit: mm, heading: Main dimensions}
  v_s: {name: rubbing velocity, unit: m/s}
  eta_b: {name: efficiency when the wheel drives, unit: '%', signed: true, heading: Self-locking}
  P_2: {name: power given out by the wheel, unit: W}
  T_2: {name: torque on the wheel, unit: N*m}
  F_r: {name: separating force, unit: N, heading: Forces on the teeth}
  F_b: {name: safe load on the wheel in bending, unit: N, heading: Strength of the wheel}
  t_o: {name: temperature of the oil, unit: degC, heading: Heating}
  t_a: {name: temperature of the air, unit: degC}
  d_a1: {name: outside diameter of the worm, unit: mm, heading: Proportions of the teeth}
  d_a2: {name: throat diameter of the wheel, unit: mm, heading: Proportions of the teeth}
  d_f1: {name: root diameter of the worm, unit: mm, heading: Proportions of the teeth}
  d_f2: {name: root diameter of the wheel, unit: mm, heading: Proportions of the teeth}
relations:
  - {before: velocity-factor, equation: d_1 = q*m, text: The pitch diameter of the worm is}
  - {before: velocity-factor, equation: d_2 = z_2*m, text: The pitch diameter of the wheel is}
  - {before: velocity-factor, equation: a = (d_1 + d_2)/2, text: The centre distance is}
  - {before: velocity-factor, equation: face_share = b/d_1, when: {uses: [b, sigma_o, K, F_b, F_w]}, text: 'The face width of the wheel is in proportion to the worm,'}
  - {before: velocity-factor, equation: p_x = pi*m, when: {uses: [p_x]}, text: The axial pitch of the worm is}
  - {before: velocity-factor, equation: l = pi*m*z_1, when: {uses: [l]}, text: In one turn a thread advances by the lead}
  - {before: velocity-factor, equation: tan(gamma) = z_1/q, text: The lead angle is given by}
  - {before: velocity-factor, equation: v_s = N_1*d_1/(2*cos(gamma)), when: {uses: [v_s]}, text: The threads rub on the teeth at}
  - {before: velocity-factor, id: efficiency, equation: eta = tan(gamma)*(cos(phi) - mu*tan(gamma))/(cos(phi)*tan(gamma) + mu), marks: 2, text: 'With the worm driving, the efficiency is'}
  - {before: velocity-factor, equation: eta_b = (cos(phi)*tan(gamma) - mu)/(tan(gamma)*(cos(phi) + mu*tan(gamma))), when: {uses: [eta_b]}, marks: 2, text: 'If the wheel tries to drive the worm, friction acts the other way, and the efficiency is'}
  - {before: velocity-factor, remark: 'This is not more than zero, so the wheel cannot turn the worm. The drive is self-locking.', if: eta_b <= 0}
  - {before: velocity-factor, remark: 'This is more than zero, so the wheel can turn the worm. The drive is not self-locking.', if: eta_b > 0}
  - {before: velocity-factor, equation: P_2 = eta*P, when: {uses: [P_2]}, text: The power that reaches the wheel is}
  - {before: velocity-factor, equation: F_t1 = 2*P/(N_1*d_1), text: 'The tangential force on the worm, which is also the axial thrust on the wheel, is'}
  - {before: velocity-factor, equation: F_t2 = F_t1*eta/tan(gamma), text: 'The tangential force on the wheel, which is also the axial thrust on the worm, is'}
  - {before: velocity-factor, equation: F_r = F_t1*sin(phi)/(cos(phi)*sin(gamma) + mu*cos(gamma)), when: {uses: [F_r]}, text: The radial force that pushes the worm and the wheel apart is}
  - {before: velocity-factor, equation: T_2 = F_t2*d_2/2, when: {uses: [T_2]}, text: The torque on the wheel is}
  - {before: velocity-factor, equation: v = N_2*d_2/2, text: The pitch-line velocity of the wheel is}
  - {equation: y = y_a - y_b/z_2, given_wins: true, text: The wheel is always weaker than the worm. Its Lewis form factor is}
  - {equation: F_b = sigma_o*K_v*b*pi*m*y, when: {uses: [sigma_o, F_b]}, marks: 2, text: 'By Lewis''s equation, the load that a tooth of the wheel can carry is'}
  - {id: bending, limit: K_s*F_t2 <= F_b, when: {uses: [sigma_o, F_b], given: [m, d_1, d_2, p_x, l, F_b]}, marks: 2, text: 'The load on the wheel must not pass its strength in bending,', heading: Strength of the wheel, safe: The wheel is safe in bending., unsafe: The teeth of the wheel are too weak. Use a larger module or a stronger bronze.}
  - {id: bending, limit: K_s*F_t2 <= sigma_o*K_v*b*pi*m*y, when: {uses: [sigma_o, F_b]}, unless: {given: [m, d_1, d_2, p_x, l, F_b]}, marks: 2, text: Lewis's equation for the strength of a tooth of the wheel is, heading: Strength of the wheel, safe: The wheel is safe in bending., unsafe: The teeth of the wheel are too weak. Use a larger module or a stronger bronze.}
  - {equation: F_w = d_2*b*K, when: {uses: [K, F_w]}, text: The limiting load for wear is}
  - {id: wear, limit: K_s*F_t2 <= F_w, when: {uses: [K, F_w]}, text: 'The load on the wheel must not pass the limiting load for wear,', heading: Wear of the wheel, safe: The wheel is safe against wear., unsafe: 'The wheel will wear too fast. Use a larger module, or a hardened worm with a chilled bronze wheel.'}
  - {equation: H_g = P*(1 - eta), text: 'The power lost in friction becomes heat,'}
  - {equation: H_g = h*A*Delta_T, marks: 2, text: 'At a steady temperature the housing gives off all of this heat,'}
  - {equation: Delta_T = t_o - t_a, when: {uses: [t_o, t_a]}, text: The oil is warmer than the air by}
  - {equation: d_a1 = d_1 + 2*m, when: {uses: [d_a1]}, text: 'With an addendum of one module, the outside diameter of the worm is'}
  - {equation: d_f1 = d_1 - 2*m*(2.2*cos(gamma) - 1), when: {uses: [d_f1]}, text: The root diameter of the worm is}
  - {equation: d_a2 = d_2 + 2*m*(2*cos(gamma) - 1), when: {uses: [d_a2]}, text: The throat diameter of the wheel is}
  - {equation: d_f2 = d_2 - 2*m*(1 + 0.2*cos(gamma)), when: {uses: [d_f2]}, text: The root diameter of the wheel is}
find: [m, d_1, d_2, a, gamma, eta, F_t1, F_t2, H_g, Delta_T]
---
kind: method
name: belleville-spring
symbols:
  d_o: {name: outside diameter, unit: mm, range: 4 to 1000 mm}
  d_i: {name: inside diameter, unit: mm, range: 2 to 800 mm}
  t: {name: thickness of the disc, unit: mm, range: 0.1 to 50 mm}
  h: {name: height of the cone, unit: mm, range: 0.05 to 60 mm}
  E: {name: modulus of elasticity, unit: MPa, range: 60 to 230 GPa}
  nu: {name: Poisson's ratio, range: 0.2 to 0.4}
  r: {name: ratio of the diameters, range: 1.1 to 8, at_least: 1}
  f: {name: factor common to the three constants}
  M: {name: load constant, range: 0.1 to 1}
  c_1: {name: first stress constant, range: 0.9 to 2.5}
  c_2: {name: second stress constant, range: 0.9 to 3.5}
  a: {name: elastic factor of the disc, unit: N/mm^4}
  y: {name: deflection, unit: mm, at_most: h}
  sigma_i: {name: stress at the inner edge, unit: MPa, range: 10 to 4000 MPa}
  sigma_o: {name: stress at the outer edge, unit: MPa, signed: true}
  F: {name: axial load, unit: N}
  F_flat: {name: load that flattens the disc, unit: N}
extras:
  height_ratio: {name: ratio of cone height to thickness, plain: true, range: 0.1 to 4}
  travel_ratio: {name: ratio of deflection to cone height, plain: true, range: 0.01 to 1}
  n_p: {name: number of discs nested in parallel, count: true, absent: 1, adopt: whole}
  n_s: {name: number of groups in series, count: true, absent: 1, adopt: whole}
  F_stack: {name: load on the stack, unit: N}
  y_stack: {name: deflection of the stack, unit: mm}
  L_stack: {name: free height of the stack, unit: mm}
relations:
  - {equation: h = height_ratio*t, when: {uses: [height_ratio]}}
  - {equation: y = travel_ratio*h, when: {uses: [travel_ratio]}}
  - {equation: r = d_o/d_i}
  - {equation: f = 6/(pi*ln(r))}
  - {equation: M = f*((r - 1)/r)^2, given_wins: true}
  - {equation: c_1 = f*((r - 1)/ln(r) - 1), given_wins: true}
  - {equation: c_2 = f*(r - 1)/2, given_wins: true}
  - {equation: a = 4*E/((1 - nu^2)*M*d_o^2)}
  - {equation: sigma_i = a*y*(c_1*(h - y/2) + c_2*t)}
  - {equation: F = a*y*((h - y)*(h - y/2)*t + t^3)}
  - {equation: sigma_o = a*y*(c_1*(h - y/2) - c_2*t)}
  - {equation: F_flat = a*h*t^3}
  - {equation: F_stack = n_p*F, when: {uses: [F_stack]}, sizes: n_p}
  - {equation: y_stack = n_s*y, when: {uses: [y_stack]}, sizes: n_s}
  - {equation: L_stack = n_s*(h + n_p*t), when: {uses: [L_stack]}}
find: [y, F, sigma_i, sigma_o, F_flat]
---
kind: method
name: buffer-spring
title: Buffer spring
extends: helical-spring
about: 'One or more like springs, side by side, bring a moving mass to rest.'
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 23'
symbols:
  m: {name: moving mass, unit: kg, range: 0.01 to 2e6 kg}
  v: {name: speed of the mass, unit: m/s, range: 0.01 to 100 m/s}
  z: {name: number of springs, count: true, absent: 1}
  U: {name: energy stored in one spring, heading: Energy to be absorbed}
extras:
  W_0: {name: weight of the moving body, unit: N}
  g: {name: acceleration due to gravity, unit: m/s^2, range: 9.7 to 10 m/s^2}
relations:
  - {equation: 'g = [9.81 m/s^2]', when: {uses: [W_0]}, before: index, given_wins: true, text: The acceleration due to gravity is}
  - {equation: m = W_0/g, when: {uses: [W_0]}, before: index, text: The mass of the body is}
  - {equation: U = m*v^2/(2*z), before: index, marks: 2, text: All the kinetic energy of the mass goes into the springs. Each stores}
find: [W, d, D, n, n_t, L_f, p]
---
kind: method
name: concentric-spring
options:
  design: {values: [equal-stress, separate]}
  stress_factor: {values: [wahl, direct-shear, none]}
symbols:
  W: {name: total load, unit: N, range: 0.1 N to 2000 kN}
  W_1: {name: load on the outer spring, unit: N}
  W_2: {name: load on the inner spring, unit: N}
  delta: {name: deflection, unit: mm, range: 0.05 to 3000 mm}
  tau: {name: shear stress in the wires, unit: MPa, range: 10 to 1600 MPa}
  G: {name: modulus of rigidity, unit: MPa, range: 25 to 105 GPa}
  C: {name: spring index, range: 2.5 to 30, at_least: 2}
  K: {name: stress factor, range: 1 to 2}
  r: {name: ratio of the diameters of the wires}
  d_1: {name: diameter of the outer wire, unit: mm, range: 0.1 to 100 mm, adopt: swg}
  D_1: {name: mean diameter of the outer coil, unit: mm, range: 1 to 1000 mm}
  d_2: {name: diameter of the inner wire, unit: mm, range: 0.1 to 100 mm, adopt: swg}
  D_2: {name: mean diameter of the inner coil, unit: mm, range: 1 to 1000 mm}
  n_1: {name: number of active turns in the outer spring, count: true, adopt: whole}
  L_s: {name: solid length, unit: mm}
  n_t2: {name: total number of turns in the inner spring, count: true, adopt: whole}
  n_2: {name: number of active turns in the inner spring, count: true}
  L_f: {name: free length, unit: mm}
extras:
  clash: {name: clash allowance, range: 0 to 1, default: 0.15}
  h: {name: length by which the outer spring is the longer, unit: mm, signed: true, absent: 0}
  G_2: {name: modulus of rigidity of the inner wire, unit: MPa, range: 25 to 105 GPa}
  k_1: {name: rate of the outer spring, unit: N/mm}
  k_2: {name: rate of the inner spring, unit: N/mm}
  k: {name: rate of the pair, unit: N/mm}
  delta_2: {name: deflection of the inner spring, unit: mm}
  C_1: {name: index of the outer spring, at_least: 1}
  C_2: {name: index of the inner spring, at_least: 1}
  K_1: {name: stress factor of the outer spring}
  K_2: {name: stress factor of the inner spring}
  tau_1: {name: stress in the outer spring, unit: MPa, range: 1 to 1600 MPa}
  tau_2: {name: stress in the inner spring, unit: MPa, range: 1 to 1600 MPa}
relations:
  - {equation: r = C/(C - 2), when: {design: equal-stress}}
  - {equation: W_1 = W*r^2/(r^2 + 1), when: {design: equal-stress}, restates: true}
  - {equation: k_1 = G*d_1^4/(8*D_1^3*n_1), when: {design: separate}, sizes: n_1}
  - {equation: G_2 = G, when: {design: separate}, unless: {uses: [G_2]}}
  - {equation: k_2 = G_2*d_2^4/(8*D_2^3*n_2), when: {design: separate}}
  - {equation: k = k_1 + k_2, when: {design: separate, uses: [k]}}
  - {equation: delta = (W + k_2*h)/(k_1 + k_2), when: {design: separate}, restates: true}
  - {equation: W_1 = k_1*delta, when: {design: separate}}
  - {equation: delta_2 = delta - h, when: {design: separate}}
  - {equation: W_2 = k_2*delta_2, when: {design: separate}}
  - {equation: W_1 + W_2 = W}
  - {equation: W_1/W_2 = r^2, when: {design: equal-stress}}
  - {equation: K = (4*C - 1)/(4*C - 4) + 0.615/C, when: {design: equal-stress, stress_factor: wahl}, given_wins: true}
  - {equation: K = 1 + 1/(2*C), when: {design: equal-stress, stress_factor: direct-shear}, given_wins: true}
  - {equation: K = 1, when: {design: equal-stress, stress_factor: none}, given_wins: true}
  - {id: outer-stress, limit: K*(8*W_1*C/(pi*d_1^2)) <= tau, when: {design: equal-stress}}
  - {equation: D_1 = C*d_1, when: {design: equal-stress}}
  - {id: inner-stress, limit: K*(8*W_2*C/(pi*d_2^2)) <= tau, when: {design: equal-stress}}
  - {equation: D_2 = C*d_2, when: {design: equal-stress}}
  - {equation: delta = 8*W_1*C^3*n_1/(G*d_1), when: {design: equal-stress}, sizes: n_1}
  - {equation: C_1 = D_1/d_1, when: {design: separate}}
  - {equation: K_1 = (4*C_1 - 1)/(4*C_1 - 4) + 0.615/C_1, when: {design: separate, stress_factor: wahl}, given_wins: true}
  - {equation: K_1 = 1 + 1/(2*C_1), when: {design: separate, stress_factor: direct-shear}, given_wins: true}
  - {equation: K_1 = 1, when: {design: separate, stress_factor: none}, given_wins: true}
  - {equation: tau_1 = tau, when: {design: separate, given: [tau]}, unless: {uses: [tau_1]}}
  - {id: outer-stress, limit: K_1*(8*W_1*D_1/(pi*d_1^3)) <= tau_1, when: {design: separate}}
  - {equation: C_2 = D_2/d_2, when: {design: separate}}
  - {equation: K_2 = (4*C_2 - 1)/(4*C_2 - 4) + 0.615/C_2, when: {design: separate, stress_factor: wahl}, given_wins: true}
  - {equation: K_2 = 1 + 1/(2*C_2), when: {design: separate, stress_factor: direct-shear}, given_wins: true}
  - {equation: K_2 = 1, when: {design: separate, stress_factor: none}, given_wins: true}
  - {equation: tau_2 = tau, when: {design: separate, given: [tau]}, unless: {uses: [tau_2]}}
  - {id: inner-stress, limit: K_2*(8*W_2*D_2/(pi*d_2^3)) <= tau_2, when: {design: separate}}
  - {equation: L_s = (n_1 + 2)*d_1}
  - {equation: n_t2 = L_s/d_2, when: {design: equal-stress}, sizes: n_t2}
  - {equation: n_2 = n_t2 - 2, when: {design: equal-stress}}
  - {equation: L_f = L_s + (1 + clash)*delta}
find: [W_1, W_2, d_1, D_1, d_2, D_2, n_1, n_2, L_f]
---
kind: method
name: drop-spring
title: Spring under a falling weight
extends: helical-spring
about: 'A weight falls on one or more like springs, and goes on falling while they deflect.'
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 23'
symbols:
  W_0: {name: falling weight, unit: N, range: 0.01 N to 1000 kN}
  h: {name: height of the fall, unit: mm, range: 0 to 200 m}
  z: {name: number of springs, count: true, absent: 1}
  W: {name: greatest load on a spring}
extras:
  m: {name: falling mass, unit: kg}
  v: {name: speed at which the weight strikes, unit: m/s, range: 0.01 to 100 m/s}
  g: {name: acceleration due to gravity, unit: m/s^2, range: 9.7 to 10 m/s^2}
relations:
  - {equation: 'g = [9.81 m/s^2]', when: {uses: [m, v]}, before: index, given_wins: true, text: The acceleration due to gravity is}
  - {equation: W_0 = m*g, when: {uses: [m]}, before: index, text: The weight is}
  - {equation: h = v^2/(2*g), when: {uses: [v]}, before: index, text: A body reaches this speed by falling freely through}
  - {equation: W_0*(h + delta) = z*W*delta/2, before: energy, marks: 3, text: 'The weight falls through {{ h }} and then through {{ delta }}. The work that it does is stored as strain energy,'}
find: [delta, W, tau, d, n]
---
kind: method
name: fatigue-spring
title: Helical spring under a fluctuating load
extends: helical-spring
about: 'The load swings between `W_min` and `W`. The wire is sized on the modified Soderberg line, which runs from the endurance limit for a stress that rises from zero to the yield stress in shear.'
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 23; Bhandari, Design of Machine Elements, chapter 10'
symbols:
  W_m: {name: mean load, unit: N, heading: Mean and variable loads}
  W_v: {name: variable load, unit: N, heading: Mean and variable loads}
  tau_m: {name: mean shear stress, unit: MPa}
  tau_v: {name: variable shear stress, unit: MPa}
  tau_y: {name: yield stress in shear, unit: MPa, range: 100 to 1600 MPa}
  tau_e: {name: endurance limit in shear, unit: MPa, range: 50 to 1200 MPa}
  FS: {name: factor of safety, range: 0.5 to 10}
extras:
  K_s: {name: factor for direct shear}
  yield_ratio: {name: ratio of yield stress in shear to tensile strength, tex: \tau_y/\sigma_u, plain: true, range: 0.2 to 0.8}
  endurance_ratio: {name: ratio of endurance limit to tensile strength, tex: \tau_e/\sigma_u, plain: true, range: 0.1 to 0.6}
without: [service, allowable]
relations:
  - {equation: W_m = (W + W_min)/2, before: index, text: The mean load is}
  - {equation: W_v = (W - W_min)/2, before: index, text: The load swings to either side of the mean by}
  - {equation: tau_y = yield_ratio*sigma_u, when: {uses: [yield_ratio]}, before: index, text: The yield stress in shear is}
  - {equation: tau_e = endurance_ratio*sigma_u, when: {uses: [endurance_ratio]}, before: index, text: The endurance limit in shear is}
  - {equation: K_s = 1 + 1/(2*C), before: stress, given_wins: true, text: 'Curvature does not weaken a ductile wire under a steady load. The mean stress takes only the factor for direct shear,'}
  - {equation: tau_m = K_s*(8*W_m*C/(pi*d^2)), before: stress, text: The mean stress is}
  - {equation: tau_v = K*(8*W_v*C/(pi*d^2)), before: stress, text: The variable stress is}
  - {id: fatigue, replaces: stress, limit: (tau_m - tau_v)/tau_y + 2*tau_v/tau_e <= 1/FS, marks: 3, heading: Check for fatigue, text: The modified Soderberg line for spring wire is, safe: The wire is safe against fatigue., unsafe: 'The wire may fail by fatigue. Use a thicker wire, or narrow the range of the load.'}
find: [d, D, n, n_t, L_f, FS]
---
kind: method
name: helical-spring
options:
  stress_factor: {values: [wahl, direct-shear, none]}
  ends: {values: [squared-ground, squared, plain, plain-ground, loops]}
  free_length: {values: [allowance, gap]}
  wire: {values: [unnamed], table: spring-wire, column: wire}
  service: {values: [unnamed, light, average, severe]}
  grade: {values: [unnamed], table: cold-drawn-wire, column: grade}
symbols:
  W: {name: greatest load, unit: N, range: 0.01 N to 2000 kN}
  W_min: {name: least load, unit: N, absent: 0, at_most: W}
  delta: {name: deflection, unit: mm, range: 0.05 to 3000 mm}
  delta_max: {name: greatest deflection, unit: mm, range: 0.05 to 3000 mm}
  delta_turn: {name: deflection of one active turn, unit: mm}
  tau: {name: shear stress in the wire, unit: MPa, range: 10 to 1600 MPa}
  G: {name: modulus of rigidity, unit: MPa, range: 25 to 105 GPa}
  rho: {name: density of the wire, unit: kg/m^3, range: 2500 to 9500 kg/m^3}
  C: {name: spring index, range: 2.5 to 30, at_least: 1}
  K: {name: stress factor, range: 1 to 2}
  d: {name: diameter of the wire, unit: mm, range: 0.1 to 100 mm, adopt: swg}
  D: {name: mean diameter of the coil, unit: mm, range: 1 to 1000 mm}
  D_o: {name: outside diameter of the coil, unit: mm, range: 1 to 1100 mm}
  D_i: {name: inside diameter of the coil, unit: mm, range: 0.5 to 1000 mm}
  k: {name: spring rate, unit: N/mm, range: 0.005 to 50000 N/mm}
  n: {name: number of active turns, count: true, adopt: whole}
  n_t: {name: total number of turns, count: true}
  L_s: {name: solid length, unit: mm}
  L_f: {name: free length, unit: mm}
  p: {name: pitch of the coil, unit: mm}
  clash: {name: clash allowance, range: 0 to 1, default: 0.15}
  gap: {name: gap between coils, unit: mm, range: 0 to 20 mm, default: 1 mm}
  U: {name: energy stored, unit: J}
  f_n: {name: natural frequency, unit: Hz}
extras:
  W_total: {name: load on all the springs, unit: N}
  z: {name: number of springs, count: true}
  Delta_U: {name: energy taken up in the stroke, unit: J}
  sigma_u: {name: tensile strength of the wire, unit: MPa, range: 300 to 3500 MPa}
  tau_ratio: {name: ratio of allowable stress to tensile strength, plain: true, range: 0.1 to 0.8}
  A_w: {name: strength of a wire one millimetre thick, unit: MPa, range: 500 to 3500 MPa}
  m_w: {name: exponent of the wire's strength, range: 0 to 0.6}
  k_a: {name: actual rate, unit: N/mm}
  delta_a: {name: actual deflection under the greatest load, unit: mm}
  tau_a: {name: actual stress in the wire, unit: MPa}
  W_s: {name: load that closes the spring, unit: N}
  tau_s: {name: stress in the closed spring, unit: MPa}
  l_w: {name: length of the wire, unit: mm}
  m_s: {name: mass of the spring, unit: kg}
relations:
  - {equation: W = W_total/z, when: {uses: [W_total]}}
  - {id: stroke-energy, equation: Delta_U = (W + W_min)*delta/2, when: {uses: [Delta_U]}}
  - {equation: Delta_U = k*(delta_max^2 - (delta_max - delta)^2)/2, when: {given: [Delta_U]}, restates: true}
  - {table: spring-wire, when: {wire: [music, oil-tempered, hard-drawn, chrome-vanadium, chrome-silicon]}, where: {wire: wire}, read: {A_w: A, m_w: m}}
  - {table: spring-wire, unless: {wire: [unnamed, music, oil-tempered, hard-drawn, chrome-vanadium, chrome-silicon]}, where: {wire: wire}, at: {up_to: d}, match: next, read: {A_w: A, m_w: m}}
  - {equation: sigma_u = A_w/d^m_w, unless: {wire: unnamed}, units: {sigma_u: MPa, A_w: MPa, d: mm}, given_wins: true}
  - {equation: sigma_u = A_w/d^m_w, when: {wire: unnamed, given: [A_w, m_w]}, units: {sigma_u: MPa, A_w: MPa, d: mm}}
  - {id: service, table: spring-service, unless: {service: unnamed}, where: {wire: wire, service: service}, read: {tau_ratio: ratio}}
  - {id: allowable, equation: tau = tau_ratio*sigma_u, when: {service: unnamed, uses: [tau_ratio]}}
  - {id: allowable, equation: tau = tau_ratio*sigma_u, unless: {service: unnamed}}
  - {id: index, equation: C = D/d}
  - {equation: K = (4*C - 1)/(4*C - 4) + 0.615/C, when: {stress_factor: wahl}, given_wins: true}
  - {equation: K = 1 + 1/(2*C), when: {stress_factor: direct-shear}, given_wins: true}
  - {equation: K = 1, when: {stress_factor: none}, given_wins: true}
  - {id: stress, limit: K*(8*W*C/(pi*d^2)) <= tau, also: [K*(8*W*D/(pi*d^3)) <= tau]}
  - {equation: D_o = D + d}
  - {equation: D_i = D - d}
  - {equation: k = (W - W_min)/delta}
  - {equation: delta_max = delta, when: {absent: W_min}, restates: true}
  - {id: full-deflection, equation: delta_max = W/k}
  - {id: rate, equation: k = G*d^4/(8*D^3*n), sizes: n}
  - {equation: delta_turn = 8*W*D^3/(G*d^4)}
  - {id: energy, equation: U = W*delta_max/2}
  - {equation: f_n = (d/(2*pi*D^2*n))*sqrt(G/(2*rho))}
  - {equation: n_t = n + 2, when: {ends: [squared-ground, squared]}}
  - {equation: n_t = n, when: {ends: [plain, plain-ground]}}
  - {equation: n_t = n + 1, when: {ends: loops}}
  - {equation: L_s = n_t*d, when: {ends: [squared-ground, plain-ground, loops]}}
  - {equation: L_s = (n_t + 1)*d, when: {ends: [squared, plain]}}
  - {equation: k_a = G*d^4/(8*D^3*n), when: {uses: [k_a, W_s, tau_s]}}
  - {equation: delta_a = 8*W*D^3*n/(G*d^4)}
  - {equation: tau_a = K*(8*W*C/(pi*d^2))}
  - {equation: L_f = L_s + (1 + clash)*delta_max, when: {free_length: allowance}, unless: {ends: loops}}
  - {equation: L_f = L_s + (n_t - 1)*gap + delta_a, when: {free_length: gap}, unless: {ends: loops}}
  - {equation: L_f = n*d + (n - 1)*gap, when: {ends: loops}}
  - {equation: p = L_f/(n_t - 1), unless: {ends: loops}}
  - {equation: p = L_f/(n - 1), when: {ends: loops}}
  - {equation: W_s = k_a*(L_f - L_s), when: {uses: [W_s, tau_s]}}
  - {equation: tau_s = K*(8*W_s*C/(pi*d^2)), when: {uses: [tau_s]}}
  - {equation: l_w = pi*D*n_t, when: {uses: [l_w, m_s]}}
  - {equation: m_s = (pi/4)*d^2*l_w*rho, when: {uses: [m_s]}}
select: {unless: {grade: unnamed}, table: cold-drawn-wire, label: name, what: wire, where: {grade: grade, size: d}, set: {d: size, sigma_u: strength}, until: stress, show: [sigma_u, tau, tau_a]}
find: [d, D, D_o, n, n_t, L_f, p]
---
kind: method
name: leaf-spring
options:
  leaves: {values: [graduated, nipped, extra-full-length]}
symbols:
  F_total: {name: load on all the springs, unit: N, range: 10 N to 5000 kN}
  z: {name: number of springs, count: true}
  F: {name: central load on the spring, unit: N, range: 5 N to 2000 kN}
  W: {name: load at each end, unit: N}
  span: {name: span between the eyes, unit: mm, range: 50 to 4000 mm}
  l: {name: width of the band, unit: mm, absent: 0, range: 0 to 500 mm}
  L: {name: effective length of each half, unit: mm, range: 20 to 2000 mm}
  n: {name: number of leaves, count: true, adopt: whole}
  n_F: {name: number of full-length leaves, count: true}
  n_G: {name: number of graduated leaves, count: true}
  t: {name: thickness of a leaf, unit: mm, range: 0.5 to 60 mm}
  b: {name: width of a leaf, unit: mm, range: 5 to 400 mm}
  depth_ratio: {name: ratio of total depth to width, plain: true, range: 0.1 to 10}
  width_ratio: {name: ratio of width to thickness, plain: true, range: 1 to 50}
  sigma: {name: bending stress in the leaves, unit: MPa, range: 20 to 2000 MPa}
  E: {name: modulus of elasticity, unit: MPa, range: 20 to 230 GPa}
  delta: {name: deflection, unit: mm, range: 0.2 to 600 mm}
  c: {name: nip, unit: mm}
  W_b: {name: load on the band that closes the nip, unit: N}
  d_p: {name: diameter of the pin, unit: mm, range: 2 to 150 mm}
  p_b: {name: bearing pressure on the pin, unit: MPa, range: 1 to 100 MPa}
  sigma_p: {name: bending stress in the pin, unit: MPa, range: 5 to 1000 MPa}
  tau_p: {name: shear stress in the pin, unit: MPa}
  lengths: {name: lengths of the leaves, unit: mm, list: true}
  L_m: {name: length of the master leaf, unit: mm}
  R: {name: radius to which the leaves are bent, unit: mm}
extras:
  play: {name: side play of the eye in its shackle, unit: mm, range: 0 to 20 mm}
  sigma_y: {name: yield stress of the leaves, unit: MPa, range: 200 to 2500 MPa}
  FS: {name: factor of safety, range: 0.5 to 10}
  sigma_G: {name: stress in the graduated leaves, unit: MPa}
  k: {name: spring rate, unit: N/mm}
  U: {name: energy stored, unit: J}
relations:
  - {equation: F = F_total/z}
  - {equation: W = F/2}
  - {equation: L = (span - l)/2}
  - {equation: n = n_F + n_G}
  - {equation: n*t = depth_ratio*b}
  - {equation: b = width_ratio*t}
  - {equation: sigma = sigma_y/FS, when: {uses: [sigma_y]}}
  - {id: stress, limit: 6*W*L/(n*b*t^2) <= sigma, when: {leaves: [graduated, nipped]}}
  - {id: stress, limit: 18*W*L/(b*t^2*(2*n_G + 3*n_F)) <= sigma, when: {leaves: extra-full-length}}
  - {equation: sigma_G = 12*W*L/(b*t^2*(2*n_G + 3*n_F)), when: {leaves: extra-full-length, uses: [sigma_G]}}
  - {id: deflection, limit: 6*W*L^3/(n*E*b*t^3) <= delta, when: {leaves: graduated}}
  - {equation: t = sigma*L^2/(E*delta), when: {leaves: graduated}, combines: [stress, deflection]}
  - {id: mixed-deflection, equation: delta = 12*W*L^3/(E*b*t^3*(2*n_G + 3*n_F)), when: {leaves: [nipped, extra-full-length]}}
  - {id: nip, equation: c = 2*W*L^3/(n*E*b*t^3), when: {leaves: nipped}}
  - {equation: W_b = 2*n_F*n_G*W/(n*(2*n_G + 3*n_F)), when: {leaves: nipped}}
  - {equation: k = F/delta, when: {uses: [k]}}
  - {equation: U = F*delta/2, when: {uses: [U]}}
  - {id: pin-bearing, limit: W/(d_p*b) <= p_b}
  - {equation: 'play = [4 mm]', given_wins: true}
  - {id: pin-bending, limit: 8*W*(b + play)/(pi*d_p^3) <= sigma_p}
  - {equation: tau_p = 2*W/(pi*d_p^2)}
  - {equation: 'lengths = 2*L*series(1, n_G + 1)/(n_G + 1) + l'}
  - {equation: L_m = span + 2*pi*(d_p + t)}
  - {equation: delta*(2*R - delta) = (span/2)^2}
find: [t, b, n, sigma, delta, c, W_b]
---
kind: method
name: spiral-spring
symbols:
  F: {name: force at the outer end, unit: N}
  a: {name: distance of the outer end from the arbor, unit: mm}
  M: {name: moment on the arbor, unit: N*mm}
  b: {name: width of the strip, unit: mm, range: 0.3 to 200 mm}
  t: {name: thickness of the strip, unit: mm, range: 0.02 to 15 mm}
  l: {name: length of the strip, unit: mm, range: 10 mm to 100 m}
  sigma: {name: bending stress in the strip, unit: MPa, range: 10 to 2600 MPa}
  E: {name: modulus of elasticity, unit: MPa, range: 60 to 230 GPa}
  theta: {name: angle through which the arbor turns, unit: rad}
  n: {name: number of turns to wind the spring}
  U: {name: energy stored, unit: J}
relations:
  - {equation: M = F*a}
  - {id: stress, limit: 12*M/(b*t^2) <= sigma}
  - {equation: theta = 12*M*l/(E*b*t^3)}
  - {equation: n = theta/(2*pi)}
  - {equation: U = M*theta/2}
find: [M, sigma, n, U]
---
kind: method
name: spring-set
options:
  arrangement: {values: [series, parallel]}
symbols:
  rates: {name: rates of the springs, unit: N/mm, list: true}
  k: {name: combined rate, unit: N/mm, range: 0.001 to 500000 N/mm}
  W: {name: load, unit: N}
  delta: {name: deflection, unit: mm, range: 0.01 to 5000 mm}
extras:
  k_1: {name: rate of the first spring, unit: N/mm}
  k_2: {name: rate of the second spring, unit: N/mm}
  loads: {name: loads on the springs, unit: N, list: true}
  deflections: {name: deflections of the springs, unit: mm, list: true}
  U: {name: energy stored, unit: J}
relations:
  - {equation: 1/k = sum(1/rates), when: {arrangement: series}}
  - {equation: k = sum(rates), when: {arrangement: parallel}}
  - {equation: 1/k = 1/k_1 + 1/k_2, when: {arrangement: series, uses: [k_1, k_2]}}
  - {equation: k = k_1 + k_2, when: {arrangement: parallel, uses: [k_1, k_2]}}
  - {equation: W = k*delta}
  - {equation: deflections = W/rates, when: {arrangement: series, uses: [deflections]}}
  - {equation: loads = rates*delta, when: {arrangement: parallel, uses: [loads]}}
  - {equation: U = W*delta/2, when: {uses: [U]}}
find: [k, delta, W]
---
kind: method
name: torsion-spring
options:
  grade: {values: [unnamed], table: cold-drawn-wire, column: grade}
symbols:
  M: {name: moment on the spring, unit: N*mm, range: 0.1 N*mm to 20 kN*m}
  d: {name: diameter of the wire, unit: mm, range: 0.1 to 60 mm}
  D: {name: mean diameter of the coil, unit: mm, range: 1 to 600 mm}
  C: {name: spring index, range: 2.5 to 30, at_least: 1}
  K: {name: stress factor, range: 1 to 2}
  sigma: {name: bending stress in the wire, unit: MPa, range: 10 to 2600 MPa}
  n: {name: number of active turns}
  E: {name: modulus of elasticity, unit: MPa, range: 60 to 230 GPa}
  theta: {name: angular deflection, unit: deg}
extras:
  F: {name: force on the arm, unit: N}
  a: {name: length of the arm, unit: mm}
  k: {name: spring rate, unit: N*mm/rad}
  U: {name: energy stored, unit: J}
  sigma_a: {name: actual stress in the wire, unit: MPa}
  sigma_u: {name: tensile strength of the wire, unit: MPa, range: 300 to 3500 MPa}
  sigma_ratio: {name: ratio of allowable stress to tensile strength, plain: true, range: 0.1 to 1}
relations:
  - {equation: M = F*a, when: {uses: [F, a]}}
  - {equation: sigma = sigma_ratio*sigma_u, when: {uses: [sigma_ratio]}}
  - {equation: C = D/d}
  - {equation: K = (4*C^2 - C - 1)/(4*C^2 - 4*C), given_wins: true}
  - {id: stress, limit: K*(32*M/(pi*d^3)) <= sigma}
  - {equation: sigma_a = K*(32*M/(pi*d^3))}
  - {equation: k = E*d^4/(64*D*n), when: {uses: [k]}, sizes: n}
  - {equation: theta = M/k, when: {uses: [k]}, restates: true}
  - {equation: theta = 64*M*D*n/(E*d^4)}
  - {equation: U = M*theta/2, when: {uses: [U]}}
select: {unless: {grade: unnamed}, table: cold-drawn-wire, label: name, what: wire, where: {grade: grade, size: d}, set: {d: size, sigma_u: strength}, until: stress, show: [sigma_u, sigma, sigma_a]}
find: [sigma, theta, d, n]
---
kind: method
name: valve-spring
title: Spring of a safety valve
extends: helical-spring
about: A helical spring that holds a valve on its seat until the pressure lifts it. The deflection `delta` is the lift.
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 23'
symbols:
  D_v: {name: diameter of the valve, unit: mm, range: 3 to 600 mm}
  p_1: {name: pressure at which the valve opens, unit: MPa, range: 0.005 to 100 MPa}
  p_2: {name: pressure at full lift, unit: MPa, range: 0.005 to 100 MPa}
  delta: {name: lift of the valve}
  delta_0: {name: initial deflection of the spring, unit: mm, range: 0.1 to 1000 mm}
  W: {name: load at full lift, heading: Loads on the spring}
  W_min: {name: load with the valve shut, heading: Loads on the spring}
relations:
  - {equation: W_min = (pi/4)*D_v^2*p_1, before: index, text: 'The valve is about to open when the thrust on it equals the load in the spring,'}
  - {equation: W = (pi/4)*D_v^2*p_2, before: index, text: 'At full lift the spring balances the higher pressure,'}
  - {equation: W = W_min*(delta_0 + delta)/delta_0, before: index, text: 'The load is proportional to the deflection, and the lift adds to the initial deflection,'}
  - {equation: k = W_min/delta_0, when: {given: [delta_0]}, before: index, restates: true, text: 'The rate is the load for each unit of deflection. With the valve shut,'}
  - {equation: delta_max = delta_0 + delta, when: {given: [delta_0]}, before: full-deflection, restates: true, text: At full lift the spring is deflected by}
find: [W, d, D, D_o, n, n_t, L_f, p]
---
kind: method
name: combined-fatigue
extends: fatigue
title: Fatigue under bending with torsion
about: 'A round shaft under a fluctuating torque, with or without a fluctuating bending moment. The stresses are combined by distortion energy, or each is turned into an equivalent steady stress on Soderberg''s line and the two are combined by greatest shear. With a torque alone, the variable stress and the peak stress may each be held to a limit of its own.'
source: 'Bhandari, Design of Machine Elements, chapter 5; Khurmi and Gupta, A Textbook of Machine Design, chapter 6'
options:
  combine: {name: way of combining the stresses, values: [distortion-energy, equivalent-stress, torsion-only], says: {distortion-energy: Combine the stresses by the distortion energy theory., equivalent-stress: Combine the equivalent steady stresses by the maximum shear stress theory., torsion-only: The shaft carries torque alone.}}
  torque: {name: cycle of the torque, values: [fluctuating, steady], says: {fluctuating: '', steady: The torque is steady.}}
without: [fatigue, yield, first-yield, endurance]
symbols:
  T_max: {name: greatest torque, unit: N*mm, signed: true}
  T_min: {name: least torque, unit: N*mm, signed: true}
  T_m: {name: mean torque, unit: N*mm, signed: true}
  T_v: {name: variable torque, unit: N*mm}
  tau_m: {name: mean shear stress, unit: MPa, signed: true, heading: Mean and variable shear stresses}
  tau_v: {name: variable shear stress, unit: MPa, heading: Mean and variable shear stresses}
  sigma_ymax: {name: greatest stress at right angles to the first, unit: MPa, signed: true}
  sigma_ymin: {name: least stress at right angles to the first, unit: MPa, signed: true}
  sigma_ym: {name: mean stress at right angles to the first, unit: MPa, signed: true, heading: Stresses in the cycle}
  sigma_yv: {name: variable stress at right angles to the first, unit: MPa, heading: Stresses in the cycle}
  K_fs: {name: fatigue stress concentration factor in torsion, absent: 1, range: 1 to 10}
  K_fsm: {name: notch factor on the mean shear stress, absent: 1, range: 1 to 10}
  sigma_me: {name: equivalent mean stress, tex: \sigma'_m, unit: MPa, heading: Equivalent stresses}
  sigma_ve: {name: equivalent variable stress, tex: \sigma'_v, unit: MPa, heading: Equivalent stresses}
  shear_endurance_ratio: {name: ratio of the endurance limit in shear to that in bending, tex: \tau_e/\sigma_e, plain: true, range: 0.4 to 0.8}
  shear_yield_ratio: {name: ratio of the yield strength in shear to that in tension, tex: '\tau_y/\sigma_{yt}', plain: true, range: 0.4 to 0.8}
  tau_e: {name: endurance limit of the specimen in shear, unit: MPa, range: 5 to 800 MPa, heading: Strengths in shear}
  tau_y: {name: yield strength in shear, unit: MPa, range: 10 to 1500 MPa, heading: Strengths in shear}
  S_s: {name: endurance limit of the part in shear, unit: MPa, heading: Strengths in shear}
  sigma_es: {name: equivalent steady normal stress, unit: MPa, heading: Equivalent stresses}
  tau_es: {name: equivalent steady shear stress, unit: MPa, heading: Equivalent stresses}
relations:
  - {equation: sigma_m = 0, unless: {cycle: reversed, uses: [M_max, M_min, M_m, M_v, F_max, F_min, P_max, P_min, P_m, P_v, sigma_max, sigma_min, sigma_m, sigma_v]}}
  - {equation: sigma_v = 0, unless: {uses: [M_max, M_min, M_m, M_v, F_max, F_min, P_max, P_min, P_m, P_v, sigma_max, sigma_min, sigma_m, sigma_v]}}
  - {equation: sigma_ym = (sigma_ymax + sigma_ymin)/2, when: {uses: [sigma_ymax, sigma_ymin, sigma_ym, sigma_yv]}, text: 'In the second direction, the mean stress is'}
  - {equation: sigma_yv = (sigma_ymax - sigma_ymin)/2, when: {uses: [sigma_ymax, sigma_ymin, sigma_ym, sigma_yv]}, text: The variable stress in that direction is}
  - {equation: tau_m = 0, unless: {uses: [T_max, T_min, T_m, T_v, tau_m, tau_v]}}
  - {equation: tau_v = 0, when: {torque: fluctuating}, unless: {uses: [T_max, T_min, T_m, T_v, tau_m, tau_v]}}
  - {equation: tau_m = 8*(T_max + T_min)/(pi*d^3), when: {torque: fluctuating, uses: [T_max, T_min, T_m, T_v, tau_m, tau_v]}, unless: {uses: [T_m, T_v]}, text: 'The mean torque is half the sum of the greatest and the least, so the mean shear stress is'}
  - {equation: tau_v = 8*(T_max - T_min)/(pi*d^3), when: {torque: fluctuating, uses: [T_max, T_min, T_m, T_v, tau_m, tau_v]}, unless: {uses: [T_m, T_v]}, text: 'The variable torque is half the range of the torque, so the variable shear stress is'}
  - {equation: tau_m = 16*T_m/(pi*d^3), when: {uses: [T_m, T_v]}, text: The mean shear stress is}
  - {equation: tau_v = 16*T_v/(pi*d^3), when: {torque: fluctuating, uses: [T_m, T_v]}, text: The variable shear stress is}
  - {equation: tau_m = 16*T_max/(pi*d^3), when: {torque: steady}, unless: {uses: [T_m]}, text: 'The torque is steady, and gives the mean shear stress'}
  - {equation: tau_v = 0, when: {torque: steady}}
  - {equation: S = sigma_e*K_load*K_sur*K_sz*K_rel*K_temp, marks: 2, text: 'Corrected for the conditions of the part, the endurance limit is'}
  - {equation: K_fsm = K_fs, when: {notch: both}, given_wins: true}
  - {equation: sigma_me = sqrt((K_fm*sigma_m)^2 + 3*(K_fsm*tau_m)^2), when: {combine: distortion-energy}, unless: {uses: [sigma_ymax, sigma_ymin, sigma_ym, sigma_yv]}, marks: 2, text: 'By the distortion energy theory, the mean stresses together are equal to'}
  - {equation: sigma_ve = sqrt((K_f*sigma_v)^2 + 3*(K_fs*tau_v)^2), when: {combine: distortion-energy}, unless: {uses: [sigma_ymax, sigma_ymin, sigma_ym, sigma_yv]}, marks: 2, text: The variable stresses together are equal to}
  - {equation: sigma_me = sqrt(K_fm^2*(sigma_m^2 - sigma_m*sigma_ym + sigma_ym^2) + 3*(K_fsm*tau_m)^2), when: {combine: distortion-energy, uses: [sigma_ymax, sigma_ymin, sigma_ym, sigma_yv]}, marks: 2, text: 'By the distortion energy theory, the mean stresses together are equal to'}
  - {equation: sigma_ve = sqrt(K_f^2*(sigma_v^2 - sigma_v*sigma_yv + sigma_yv^2) + 3*(K_fs*tau_v)^2), when: {combine: distortion-energy, uses: [sigma_ymax, sigma_ymin, sigma_ym, sigma_yv]}, marks: 2, text: 'The variable stresses rise and fall in step, and together are equal to'}
  - {id: combined, limit: sigma_ve/S + sigma_me/sigma_u <= 1/FS, when: {criterion: [goodman, modified-goodman]}, unless: {combine: [equivalent-stress, torsion-only]}, marks: 3, text: 'By Goodman''s line,', heading: Check for fatigue, safe: The part is safe against fatigue., unsafe: 'The part lacks the factor of safety asked for. Use a larger section, a gentler notch or a finer finish.'}
  - {id: combined, limit: sigma_ve/S + sigma_me/sigma_yt <= 1/FS, when: {criterion: soderberg}, unless: {combine: [equivalent-stress, torsion-only]}, marks: 3, text: 'By Soderberg''s line,', heading: Check for fatigue, safe: The part is safe against fatigue., unsafe: 'The part lacks the factor of safety asked for. Use a larger section, a gentler notch or a finer finish.'}
  - {id: combined, limit: FS*sigma_ve/S + (FS*sigma_me/sigma_u)^2 <= 1, when: {criterion: gerber}, unless: {combine: [equivalent-stress, torsion-only]}, marks: 3, text: 'By Gerber''s parabola,', heading: Check for fatigue, safe: The part is safe against fatigue., unsafe: 'The part lacks the factor of safety asked for. Use a larger section, a gentler notch or a finer finish.'}
  - {id: combined, limit: sqrt((sigma_ve/S)^2 + (sigma_me/sigma_yt)^2) <= 1/FS, when: {criterion: asme-elliptic}, unless: {combine: [equivalent-stress, torsion-only]}, marks: 3, text: 'By the ASME ellipse,', heading: Check for fatigue, safe: The part is safe against fatigue., unsafe: 'The part lacks the factor of safety asked for. Use a larger section, a gentler notch or a finer finish.'}
  - {id: peak, limit: sigma_me + sigma_ve <= sigma_yt/FS, when: {criterion: modified-goodman}, unless: {combine: [equivalent-stress, torsion-only]}, marks: 2, text: 'The part must also not yield at the peak of the cycle,', heading: Check against yielding, safe: The part does not yield., unsafe: The margin against yielding is too small. Use a larger section or a stronger material.}
  - {equation: FS_y = sigma_yt/(sigma_me + sigma_ve), when: {combine: distortion-energy, uses: [FS_y]}, text: 'The part first yields at the peak of the cycle, so the margin is'}
  - {equation: shear_yield_ratio = 0.5, unless: {uses: [shear_yield_ratio]}}
  - {equation: tau_y = shear_yield_ratio*sigma_yt, unless: {combine: distortion-energy}, given_wins: true, text: The yield strength in shear is}
  - {equation: shear_endurance_ratio = 0.55, unless: {uses: [shear_endurance_ratio]}}
  - {equation: tau_e = shear_endurance_ratio*sigma_e, unless: {combine: distortion-energy}, given_wins: true, text: The endurance limit of a specimen in shear is}
  - {equation: S_s = tau_e*K_sur*K_sz*K_rel*K_temp, unless: {combine: distortion-energy}, text: The endurance limit of the part in shear is}
  - {equation: sigma_es = K_fm*sigma_m + K_f*sigma_v*sigma_yt/S, when: {combine: equivalent-stress}, marks: 2, text: 'By Soderberg''s line, the steady normal stress that is as severe as the fluctuating one is'}
  - {equation: tau_es = K_fsm*tau_m + K_fs*tau_v*tau_y/S_s, when: {combine: equivalent-stress}, marks: 2, text: 'By Soderberg''s line, the steady shear stress that is as severe as the fluctuating one is'}
  - {id: combined, limit: sqrt((sigma_es/2)^2 + tau_es^2) <= tau_y/FS, when: {combine: equivalent-stress}, marks: 3, text: 'By the maximum shear stress theory,', heading: Check for fatigue, safe: The part is safe against fatigue., unsafe: 'The part lacks the factor of safety asked for. Use a larger section, a gentler notch or a finer finish.'}
  - {id: combined, limit: K_fs*tau_v <= S_s/FS, when: {combine: torsion-only}, marks: 2, text: 'In torsion a mean stress hardly lowers the endurance limit, so for fatigue', heading: Check for fatigue, safe: The shaft is safe against fatigue., unsafe: 'The shaft lacks the factor of safety asked for. Use a larger diameter, a gentler notch or a finer finish.'}
  - {id: peak, limit: K_fsm*(abs(tau_m) + tau_v) <= tau_y/FS, when: {combine: torsion-only}, marks: 2, text: 'The shaft must also not yield at the peak of the cycle,', heading: Check against yielding, safe: The shaft does not yield., unsafe: The margin against yielding is too small. Use a larger diameter or a stronger material.}
find: [S, d, FS]
---
kind: method
name: fatigue-life
extends: fatigue
title: Finite life on the S–N line
about: 'A part that need last only between a thousand and a million cycles, under one stress or a mixture of reversed stresses.'
source: 'Bhandari, Design of Machine Elements, chapter 5'
without: [fatigue]
symbols:
  N: {name: life, reads: cycles, range: 1000 to 1e6, heading: Life}
  f: {name: fraction of the ultimate strength borne for a thousand cycles, plain: true, range: 0.6 to 1}
  S_3: {name: fatigue strength at a thousand cycles, unit: MPa, heading: The S–N line}
  b: {name: slope of the S–N line, signed: true, heading: The S–N line}
  S_f: {name: fatigue strength at the given life, unit: MPa, heading: Fatigue strength}
  FS: {absent: 1}
  stresses: {name: reversed stress, tex: \sigma_i, unit: MPa, list: true, item: Stress}
  shares: {name: share of the cycles, tex: \alpha_i, list: true}
  lives: {name: life at this stress alone, tex: N_i, list: true, heading: Life at each stress}
relations:
  - {equation: f = 0.9, unless: {uses: [f]}}
  - {equation: S_3 = f*sigma_u, text: The strength at a thousand cycles is}
  - {equation: b = log10(S/S_3)/3, marks: 2, text: 'On logarithmic scales the line is straight, and falls to the endurance limit in three decades. Its slope is'}
  - {equation: S_f = S_3*(N/1000)^b, unless: {uses: [stresses]}, marks: 3, text: 'Along the S–N line, the strength and the life are related by'}
  - {equation: lives = 1000*(stresses/S_3)^(1/b), when: {uses: [stresses]}, marks: 3, text: 'Acting alone, each stress would give the life'}
  - {equation: 1/N = sum(shares/lives), when: {uses: [stresses]}, marks: 3, text: 'By Miner''s rule, the part fails when the fractions of life used up add to one,'}
  - {id: life, limit: sigma_v/S_f + K_fm*sigma_m/sigma_u <= 1/FS, when: {criterion: [goodman, modified-goodman]}, unless: {cycle: reversed, uses: [stresses]}, marks: 3, text: 'By Goodman''s line,', heading: Check for fatigue, safe: The part will last for this life., unsafe: 'The part lacks the factor of safety asked for. Use a larger section, a gentler notch or a finer finish.'}
  - {id: life, limit: sigma_v/S_f + K_fm*sigma_m/sigma_yt <= 1/FS, when: {criterion: soderberg}, unless: {cycle: reversed, uses: [stresses]}, marks: 3, text: 'By Soderberg''s line,', heading: Check for fatigue, safe: The part will last for this life., unsafe: 'The part lacks the factor of safety asked for. Use a larger section, a gentler notch or a finer finish.'}
  - {id: life, limit: FS*sigma_v/S_f + (FS*K_fm*sigma_m/sigma_u)^2 <= 1, when: {criterion: gerber}, unless: {cycle: reversed, uses: [stresses]}, marks: 3, text: 'By Gerber''s parabola,', heading: Check for fatigue, safe: The part will last for this life., unsafe: 'The part lacks the factor of safety asked for. Use a larger section, a gentler notch or a finer finish.'}
  - {id: life, limit: sqrt((sigma_v/S_f)^2 + (K_fm*sigma_m/sigma_yt)^2) <= 1/FS, when: {criterion: asme-elliptic}, unless: {cycle: reversed, uses: [stresses]}, marks: 3, text: 'By the ASME ellipse,', heading: Check for fatigue, safe: The part will last for this life., unsafe: 'The part lacks the factor of safety asked for. Use a larger section, a gentler notch or a finer finish.'}
  - {id: life, limit: sigma_v <= S_f/FS, when: {cycle: reversed}, marks: 3, text: 'The stress is completely reversed, so it is compared directly with the fatigue strength,', heading: Check for fatigue, safe: The part will last for this life., unsafe: 'The part lacks the factor of safety asked for. Use a larger section, a gentler notch or a finer finish.'}
  - {remark: 'The stress is below the endurance limit, where the S–N line of a steel turns level. The life has no limit, and the figure above is only that of the sloping line carried on.', if: S_f < S}
  - {warning: A stress below the endurance limit does no damage by Miner's rule. Leave it and its share out of the lists., if: min(stresses) < S}
find: [S, S_f, N, d]
---
kind: method
name: fatigue
options:
  criterion: {values: [goodman, soderberg, gerber, modified-goodman, asme-elliptic]}
  cycle: {values: [fluctuating, reversed, repeated]}
  finish: {values: [as-given, ground, machined, hot-rolled, forged]}
  size: {values: [as-given, from-diameter]}
  notch: {values: [variable, both]}
symbols:
  P_max: {name: greatest axial load, unit: N, signed: true}
  P_min: {name: least axial load, unit: N, signed: true}
  M_max: {name: greatest bending moment, unit: N*mm, signed: true}
  M_min: {name: least bending moment, unit: N*mm, signed: true}
  d: {name: diameter, unit: mm, range: 1 to 1500 mm}
  sigma_max: {name: greatest stress, unit: MPa, signed: true}
  sigma_min: {name: least stress, unit: MPa, signed: true}
  sigma_m: {name: mean stress, unit: MPa, signed: true}
  sigma_v: {name: variable stress, unit: MPa}
  sigma_u: {name: ultimate strength, unit: MPa, range: 50 to 3000 MPa}
  sigma_yt: {name: yield strength, unit: MPa, range: 20 to 2500 MPa}
  sigma_e: {name: endurance limit of the specimen, unit: MPa, range: 10 to 1200 MPa}
  K_t: {name: stress concentration factor, range: 1 to 10}
  q: {name: notch sensitivity, range: 0 to 1}
  K_f: {name: fatigue stress concentration factor, absent: 1, range: 1 to 10}
  K_load: {name: load factor, absent: 1, range: 0.4 to 1}
  K_sur: {name: surface finish factor, absent: 1, range: 0.1 to 1}
  K_sz: {name: size factor, absent: 1, range: 0.4 to 1.2}
  S: {name: endurance limit of the part, unit: MPa}
  FS: {name: factor of safety, range: 0.2 to 50}
extras:
  P_m: {name: mean axial load, unit: N, signed: true}
  P_v: {name: variable axial load, unit: N}
  M_m: {name: mean bending moment, unit: N*mm, signed: true}
  M_v: {name: variable bending moment, unit: N*mm}
  F_max: {name: greatest load across the part, unit: N, signed: true}
  F_min: {name: least load across the part, unit: N, signed: true}
  l: {name: distance from the load to the section, unit: mm}
  span: {name: span between the supports, unit: mm}
  load_ratio: {name: ratio of the least stress to the greatest, plain: true, signed: true}
  w: {name: width of the plate, unit: mm, range: 1 to 5000 mm}
  t: {name: thickness of the plate, unit: mm, range: 0.1 to 500 mm}
  d_h: {name: diameter of the hole, unit: mm, at_most: w}
  A: {name: area of the section, unit: mm^2}
  Z: {name: section modulus, unit: mm^3}
  endurance_ratio: {name: ratio of the endurance limit to the ultimate strength, plain: true, range: 0.2 to 0.7}
  yield_ratio: {name: ratio of the yield strength to the ultimate strength, plain: true, range: 0.3 to 1}
  reliability: {name: reliability, unit: '%', range: 50 to 99.9999 %}
  K_rel: {name: reliability factor, absent: 1, range: 0.5 to 1}
  K_temp: {name: temperature factor, absent: 1, range: 0.3 to 1.1}
  K_fm: {name: notch factor on the mean stress, absent: 1, range: 1 to 10}
  FS_y: {name: factor of safety against first yield}
relations:
  - {equation: P_max = P_m + P_v, when: {uses: [P_m, P_v]}}
  - {equation: P_min = P_m - P_v, when: {uses: [P_m, P_v]}}
  - {equation: M_max = M_m + M_v, when: {uses: [M_m, M_v]}}
  - {equation: M_min = M_m - M_v, when: {uses: [M_m, M_v]}}
  - {equation: M_max = F_max*l, when: {uses: [l]}}
  - {equation: M_min = F_min*l, when: {uses: [l]}}
  - {equation: M_max = F_max*span/4, when: {uses: [span]}}
  - {equation: M_min = F_min*span/4, when: {uses: [span]}}
  - {equation: A = w*t, when: {uses: [w, t]}, unless: {uses: [d_h]}}
  - {equation: A = (w - d_h)*t, when: {uses: [d_h]}}
  - {equation: Z = t*w^2/6, when: {uses: [w, t]}, unless: {uses: [d_h]}}
  - {equation: sigma_max = 4*P_max/(pi*d^2), when: {uses: [P_max, P_min, P_m, P_v]}, unless: {given: [M_max, M_min, M_m, M_v, F_max, F_min], uses: [w, t, d_h, A, Z]}}
  - {equation: sigma_min = 4*P_min/(pi*d^2), when: {uses: [P_max, P_min, P_m, P_v]}, unless: {given: [M_max, M_min, M_m, M_v, F_max, F_min], uses: [w, t, d_h, A, Z]}}
  - {equation: sigma_max = 32*M_max/(pi*d^3), when: {uses: [M_max, M_min, M_m, M_v, F_max, F_min]}, unless: {uses: [P_max, P_min, P_m, P_v, w, t, d_h, A, Z]}}
  - {equation: sigma_min = 32*M_min/(pi*d^3), when: {uses: [M_max, M_min, M_m, M_v, F_max, F_min]}, unless: {uses: [P_max, P_min, P_m, P_v, w, t, d_h, A, Z]}}
  - {equation: sigma_max = 4*P_max/(pi*d^2) + 32*M_max/(pi*d^3), when: {uses: [P_max, P_min, P_m, P_v], given: [M_max, M_min, M_m, M_v, F_max, F_min]}, unless: {uses: [w, t, d_h, A, Z]}}
  - {equation: sigma_min = 4*P_min/(pi*d^2) + 32*M_min/(pi*d^3), when: {uses: [P_max, P_min, P_m, P_v], given: [M_max, M_min, M_m, M_v, F_max, F_min]}, unless: {uses: [w, t, d_h, A, Z]}}
  - {equation: sigma_max = P_max/A, when: {uses: [w, t, d_h, A, Z]}, unless: {uses: [M_max, M_min, M_m, M_v, F_max, F_min]}}
  - {equation: sigma_min = P_min/A, when: {uses: [w, t, d_h, A, Z]}, unless: {uses: [M_max, M_min, M_m, M_v, F_max, F_min]}}
  - {equation: sigma_max = M_max/Z, when: {uses: [w, t, d_h, A, Z]}, unless: {uses: [P_max, P_min, P_m, P_v]}}
  - {equation: sigma_min = M_min/Z, when: {uses: [w, t, d_h, A, Z]}, unless: {uses: [P_max, P_min, P_m, P_v]}}
  - {equation: sigma_max = P_max/A + M_max/Z, when: {uses: [w, t, d_h, A, Z], uses_all: [P_max, M_max]}}
  - {equation: sigma_min = P_min/A + M_min/Z, when: {uses: [w, t, d_h, A, Z], uses_all: [P_max, M_max]}}
  - {equation: sigma_min = load_ratio*sigma_max, when: {uses: [load_ratio]}}
  - {equation: sigma_m = (sigma_max + sigma_min)/2, when: {cycle: fluctuating}}
  - {equation: sigma_v = (sigma_max - sigma_min)/2, when: {cycle: fluctuating}}
  - {equation: sigma_m = sigma_max/2, when: {cycle: repeated}}
  - {equation: sigma_v = sigma_max/2, when: {cycle: repeated}}
  - {equation: sigma_m = 0, when: {cycle: reversed}}
  - {equation: sigma_v = sigma_max, when: {cycle: reversed}}
  - {equation: K_t = 2 + (1 - d_h/w)^3, when: {uses: [d_h]}, given_wins: true}
  - {id: notch, equation: K_f = 1 + q*(K_t - 1)}
  - {equation: K_f = K_t, when: {uses: [K_t, d_h]}, unless: {uses: [q], given: [K_f, S]}}
  - {equation: K_fm = K_f, when: {notch: both}, given_wins: true}
  - {equation: sigma_e = endurance_ratio*sigma_u, when: {uses: [endurance_ratio]}}
  - {equation: sigma_yt = yield_ratio*sigma_u, when: {uses: [yield_ratio]}}
  - {equation: K_sur = 1.58/sigma_u^0.085, when: {finish: ground}, units: {sigma_u: MPa}, given_wins: true}
  - {equation: K_sur = 4.51/sigma_u^0.265, when: {finish: machined}, units: {sigma_u: MPa}, given_wins: true}
  - {equation: K_sur = 57.7/sigma_u^0.718, when: {finish: hot-rolled}, units: {sigma_u: MPa}, given_wins: true}
  - {equation: K_sur = 272/sigma_u^0.995, when: {finish: forged}, units: {sigma_u: MPa}, given_wins: true}
  - {equation: K_sz = 1.24/d^0.107, when: {size: from-diameter}, units: {d: mm}, given_wins: true}
  - {table: reliability-factors, read: {K_rel: factor}, at: {reliability: reliability}, match: next, when: {uses: [reliability]}}
  - {id: endurance, equation: S = sigma_e*K_load*K_sur*K_sz*K_rel*K_temp/K_f}
  - {id: fatigue, limit: sigma_v/S + K_fm*sigma_m/sigma_u <= 1/FS, when: {criterion: [goodman, modified-goodman]}, unless: {cycle: reversed}}
  - {id: fatigue, limit: sigma_v/S + K_fm*sigma_m/sigma_yt <= 1/FS, when: {criterion: soderberg}, unless: {cycle: reversed}}
  - {id: fatigue, limit: FS*sigma_v/S + (FS*K_fm*sigma_m/sigma_u)^2 <= 1, when: {criterion: gerber}, unless: {cycle: reversed}}
  - {id: fatigue, limit: sqrt((sigma_v/S)^2 + (K_fm*sigma_m/sigma_yt)^2) <= 1/FS, when: {criterion: asme-elliptic}, unless: {cycle: reversed}}
  - {id: fatigue, limit: sigma_v <= S/FS, when: {cycle: reversed}}
  - {id: yield, limit: K_fm*(abs(sigma_m) + sigma_v) <= sigma_yt/FS, when: {criterion: modified-goodman}}
  - {id: first-yield, equation: FS_y = sigma_yt/(K_fm*(abs(sigma_m) + sigma_v)), when: {uses: [FS_y]}}
find: [sigma_m, sigma_v, S, d, t, FS]
---
kind: method
name: plane-stress
options:
  theory: {values: [distortion-energy, principal-stress, shear-stress, principal-strain, strain-energy, coulomb-mohr]}
symbols:
  sigma_x: {name: normal stress along the x axis, unit: MPa, signed: true}
  sigma_y: {name: normal stress along the y axis, unit: MPa, signed: true, absent: 0}
  tau_xy: {name: shear stress, unit: MPa, signed: true, absent: 0}
  sigma_1: {name: greater principal stress, unit: MPa, signed: true}
  sigma_2: {name: lesser principal stress, unit: MPa, signed: true}
  sigma_eq: {name: equivalent stress, unit: MPa}
  sigma_yt: {name: yield strength in tension, unit: MPa, range: 5 to 2500 MPa}
  FS: {name: factor of safety, range: 0.2 to 50}
  nu: {name: Poisson's ratio, default: 0.3, range: 0.1 to 0.5}
extras:
  sigma_3: {name: third principal stress, unit: MPa, signed: true}
  sigma_yc: {name: strength in compression, unit: MPa, range: 5 to 3000 MPa}
  tau_max: {name: greatest shear stress, unit: MPa}
  tau_p: {name: greatest shear stress in the plane, unit: MPa}
  theta_p: {name: angle from the x axis to the greater principal stress, unit: deg, signed: true}
  sigma_all: {name: permissible tensile stress, unit: MPa, range: 2 to 1500 MPa}
  tau_all: {name: permissible shear stress, unit: MPa, range: 2 to 1000 MPa}
relations:
  - {id: no-normal-stress, equation: sigma_x = 0, when: {given: [sigma_y, tau_xy]}, unless: {uses: [sigma_x], given: [sigma_1, sigma_2, sigma_eq, tau_max, tau_p, theta_p]}}
  - {id: greater, equation: sigma_1 = (sigma_x + sigma_y)/2 + sqrt(((sigma_x - sigma_y)/2)^2 + tau_xy^2), when: {uses: [sigma_x, sigma_y, tau_xy]}}
  - {id: lesser, equation: sigma_2 = (sigma_x + sigma_y)/2 - sqrt(((sigma_x - sigma_y)/2)^2 + tau_xy^2), when: {uses: [sigma_x, sigma_y, tau_xy]}}
  - {equation: theta_p = atan((sigma_1 - sigma_x)/tau_xy), when: {uses: [theta_p]}, unless: {absent: tau_xy}}
  - {equation: tau_p = (sigma_1 - sigma_2)/2, when: {uses: [tau_p]}}
  - {id: greatest-shear, equation: 'tau_max = max(abs(sigma_1 - sigma_2), abs(sigma_1), abs(sigma_2))/2', when: {uses: [tau_max, tau_all]}, unless: {uses: [sigma_3]}}
  - {equation: 'tau_max = max(abs(sigma_1 - sigma_2), abs(sigma_2 - sigma_3), abs(sigma_3 - sigma_1))/2', when: {uses: [tau_max, tau_all], uses_all: [sigma_3]}}
  - {id: distortion-energy, equation: sigma_eq = sqrt(sigma_1^2 + sigma_2^2 - sigma_1*sigma_2), when: {theory: distortion-energy}, unless: {uses: [sigma_3]}}
  - {id: principal-stress, equation: 'sigma_eq = max(abs(sigma_1), abs(sigma_2))', when: {theory: principal-stress}, unless: {uses: [sigma_3]}}
  - {id: shear-stress, equation: 'sigma_eq = max(abs(sigma_1 - sigma_2), abs(sigma_1), abs(sigma_2))', when: {theory: shear-stress}, unless: {uses: [sigma_3]}}
  - {id: principal-strain, equation: 'sigma_eq = max(abs(sigma_1 - nu*sigma_2), abs(sigma_2 - nu*sigma_1))', when: {theory: principal-strain}, unless: {uses: [sigma_3]}}
  - {id: strain-energy, equation: sigma_eq = sqrt(sigma_1^2 + sigma_2^2 - 2*nu*sigma_1*sigma_2), when: {theory: strain-energy}, unless: {uses: [sigma_3]}}
  - {equation: 'sigma_eq = max(sigma_1, [0 MPa]) - (sigma_yt/sigma_yc)*min(sigma_2, [0 MPa])', when: {theory: coulomb-mohr}, unless: {uses: [sigma_3]}}
  - {equation: sigma_eq = sqrt(((sigma_1 - sigma_2)^2 + (sigma_2 - sigma_3)^2 + (sigma_3 - sigma_1)^2)/2), when: {theory: distortion-energy, uses: [sigma_3]}}
  - {equation: 'sigma_eq = max(abs(sigma_1), abs(sigma_2), abs(sigma_3))', when: {theory: principal-stress, uses: [sigma_3]}}
  - {equation: 'sigma_eq = max(abs(sigma_1 - sigma_2), abs(sigma_2 - sigma_3), abs(sigma_3 - sigma_1))', when: {theory: shear-stress, uses: [sigma_3]}}
  - {equation: 'sigma_eq = max(abs(sigma_1 - nu*(sigma_2 + sigma_3)), abs(sigma_2 - nu*(sigma_3 + sigma_1)), abs(sigma_3 - nu*(sigma_1 + sigma_2)))', when: {theory: principal-strain, uses: [sigma_3]}}
  - {equation: sigma_eq = sqrt(sigma_1^2 + sigma_2^2 + sigma_3^2 - 2*nu*(sigma_1*sigma_2 + sigma_2*sigma_3 + sigma_3*sigma_1)), when: {theory: strain-energy, uses: [sigma_3]}}
  - {equation: 'sigma_eq = max(sigma_1, sigma_2, sigma_3) - (sigma_yt/sigma_yc)*min(sigma_1, sigma_2, sigma_3)', when: {theory: coulomb-mohr, uses: [sigma_3]}}
  - {id: strength, limit: sigma_eq <= sigma_yt/FS, unless: {given: [sigma_all, tau_all]}}
  - {id: tension, limit: sigma_eq <= sigma_all, when: {uses: [sigma_all]}}
  - {id: shear, limit: tau_max <= tau_all, when: {uses: [tau_all]}}
find: [sigma_1, sigma_2, sigma_eq, FS]
---
kind: method
name: round-bar
extends: plane-stress
title: Round bar under combined loads
about: 'A solid or hollow bar, bolt or shaft under any of an axial load, a shear force, a bending moment and a torque.'
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 5; Bhandari, Design of Machine Elements, chapter 4'
without: [no-normal-stress]
symbols:
  d: {name: diameter, unit: mm, range: 1 to 1500 mm, heading: Diameter}
  P: {name: axial load, unit: N, absent: 0}
  V: {name: shear force, unit: N, absent: 0}
  M: {name: bending moment, unit: N*mm, absent: 0}
  T: {name: torque, unit: N*mm, absent: 0}
  sigma_x: {name: normal stress, heading: Normal stress}
  tau_xy: {heading: Shear stress}
extras:
  power: {name: power transmitted, tex: P_t, unit: W, range: 1 to 1e8 W}
  N: {name: speed, unit: rpm, range: 1 to 100000 rpm}
  F: {name: load across the bar, unit: N}
  l: {name: bending arm of the load, unit: mm}
  r: {name: twisting arm of the load, unit: mm}
  e: {name: eccentricity of the axial load, unit: mm}
  d_i: {name: inside diameter, unit: mm, heading: Diameter}
  bore_ratio: {name: ratio of the inside to the outside diameter, tex: k, at_most: 1}
relations:
  - {equation: T = power/N, before: greater, when: {uses: [power]}, text: The torque that transmits the power is}
  - {equation: M = F*l, before: greater, when: {uses: [l]}, text: The load bends the bar with the moment}
  - {equation: T = F*r, before: greater, when: {uses: [r]}, text: The load twists the bar with the torque}
  - {equation: M = P*e, before: greater, when: {uses: [e]}, text: 'The load is off the axis, so it bends the bar with the moment'}
  - {equation: bore_ratio = d_i/d, before: greater, when: {uses: [bore_ratio, d_i]}, text: The ratio of the diameters is}
  - {equation: sigma_x = 4*P/(pi*d^2) + 32*M/(pi*d^3), before: greater, unless: {uses: [bore_ratio, d_i]}, text: The greatest normal stress on the cross-section is}
  - {equation: tau_xy = 4*V/(pi*d^2) + 16*T/(pi*d^3), before: greater, unless: {uses: [bore_ratio, d_i]}, text: The shear stress on the cross-section is}
  - {equation: sigma_x = 4*P/(pi*d^2*(1 - bore_ratio^2)) + 32*M/(pi*d^3*(1 - bore_ratio^4)), before: greater, when: {uses: [bore_ratio, d_i]}, text: The greatest normal stress on the hollow section is}
  - {equation: tau_xy = 4*V/(pi*d^2*(1 - bore_ratio^2)) + 16*T/(pi*d^3*(1 - bore_ratio^4)), before: greater, when: {uses: [bore_ratio, d_i]}, text: The shear stress on the hollow section is}
  - {equation: sigma_eq = sqrt(sigma_x^2 + 3*tau_xy^2), before: greater, when: {theory: distortion-energy}, unless: {uses: [sigma_1, sigma_2, sigma_3, sigma_y]}, restates: true, marks: 3, text: 'There is only one normal stress. By the distortion energy theory (von Mises), the equivalent stress is'}
  - {equation: sigma_eq = sigma_x/2 + sqrt((sigma_x/2)^2 + tau_xy^2), before: greater, when: {theory: principal-stress}, unless: {uses: [sigma_1, sigma_2, sigma_3, sigma_y]}, restates: true, marks: 3, text: 'There is only one normal stress. By the maximum principal stress theory (Rankine), the equivalent stress is'}
  - {equation: sigma_eq = sqrt(sigma_x^2 + 4*tau_xy^2), before: greater, when: {theory: shear-stress}, unless: {uses: [sigma_1, sigma_2, sigma_3, sigma_y]}, restates: true, marks: 3, text: 'There is only one normal stress. By the maximum shear stress theory (Guest and Tresca), the equivalent stress is'}
  - {equation: sigma_eq = (1 - nu)*(sigma_x/2) + (1 + nu)*sqrt((sigma_x/2)^2 + tau_xy^2), before: greater, when: {theory: principal-strain}, unless: {uses: [sigma_1, sigma_2, sigma_3, sigma_y]}, restates: true, marks: 3, text: 'There is only one normal stress. By the maximum principal strain theory (Saint-Venant), the equivalent stress is'}
  - {equation: sigma_eq = sqrt(sigma_x^2 + 2*(1 + nu)*tau_xy^2), before: greater, when: {theory: strain-energy}, unless: {uses: [sigma_1, sigma_2, sigma_3, sigma_y]}, restates: true, marks: 3, text: 'There is only one normal stress. By the maximum strain energy theory (Haigh), the equivalent stress is'}
  - {equation: tau_max = sqrt((sigma_x/2)^2 + tau_xy^2), before: greater, when: {uses: [tau_max, tau_all]}, unless: {uses: [sigma_1, sigma_2, sigma_3, sigma_y]}, restates: true, marks: 2, text: The greatest shear stress is}
  - {equation: sigma_1 = sigma_x/2 + sqrt((sigma_x/2)^2 + tau_xy^2), before: greater, unless: {uses: [sigma_y]}, marks: 2, text: The greater principal stress is}
  - {equation: sigma_2 = sigma_x/2 - sqrt((sigma_x/2)^2 + tau_xy^2), before: greater, unless: {uses: [sigma_y]}, text: The lesser principal stress is}
  - {replaces: greater, equation: sigma_1 = (sigma_x + sigma_y)/2 + sqrt(((sigma_x - sigma_y)/2)^2 + tau_xy^2), when: {uses: [sigma_y]}, marks: 2, text: The greater principal stress is}
  - {replaces: lesser, equation: sigma_2 = (sigma_x + sigma_y)/2 - sqrt(((sigma_x - sigma_y)/2)^2 + tau_xy^2), when: {uses: [sigma_y]}, text: The lesser principal stress is}
find: [d, sigma_eq, FS]
---
kind: method
name: stress-concentration
symbols:
  P: {name: axial load, unit: N}
  M: {name: bending moment, unit: N*mm}
  T: {name: torque, unit: N*mm}
  w: {name: width of the plate, unit: mm, range: 1 to 5000 mm}
  t: {name: thickness of the plate, unit: mm, range: 0.1 to 500 mm}
  d_h: {name: diameter of the hole, unit: mm, at_most: w}
  d: {name: least diameter, unit: mm, range: 1 to 1500 mm}
  a: {name: half-axis of the hole across the load, unit: mm}
  b: {name: half-axis of the hole along the load, unit: mm}
  K_t: {name: stress concentration factor, range: 1 to 30}
  sigma_0: {name: nominal stress, unit: MPa}
  sigma_max: {name: peak stress, unit: MPa}
  tau_0: {name: nominal shear stress, unit: MPa}
  tau_max: {name: peak shear stress, unit: MPa}
  sigma_u: {name: ultimate strength, unit: MPa, range: 20 to 3000 MPa}
  tau_u: {name: ultimate strength in shear, unit: MPa, range: 20 to 2000 MPa}
  FS: {name: factor of safety, range: 0.2 to 50}
relations:
  - {equation: K_t = 2 + (1 - d_h/w)^3, when: {uses: [d_h]}, unless: {uses: [M]}, given_wins: true}
  - {equation: K_t = 1 + 2*a/b, when: {uses: [a, b]}, given_wins: true}
  - {equation: sigma_0 = P/((w - d_h)*t), when: {uses: [d_h]}, unless: {uses: [M]}}
  - {equation: sigma_0 = 6*M/((w - d_h)*t^2), when: {uses_all: [d_h, M]}}
  - {equation: sigma_0 = P/(w*t), when: {uses: [w, t]}, unless: {uses: [d_h, M]}}
  - {equation: sigma_0 = 6*M/(t*w^2), when: {uses: [w, t], uses_all: [M]}, unless: {uses: [d_h]}}
  - {equation: sigma_0 = 4*P/(pi*d^2), unless: {uses: [w, t, d_h, M, T]}}
  - {equation: sigma_0 = 32*M/(pi*d^3), when: {uses: [M]}, unless: {uses: [w, t, d_h]}}
  - {equation: tau_0 = 16*T/(pi*d^3), when: {uses: [T, tau_0, tau_max, tau_u]}}
  - {equation: sigma_max = K_t*sigma_0, unless: {uses: [T, tau_0, tau_max, tau_u]}}
  - {equation: tau_max = K_t*tau_0, when: {uses: [T, tau_0, tau_max, tau_u]}}
  - {id: strength, limit: sigma_max <= sigma_u/FS, unless: {uses: [T, tau_0, tau_max, tau_u]}}
  - {id: strength, limit: tau_max <= tau_u/FS, when: {uses: [T, tau_0, tau_max, tau_u]}}
  - {warning: 'Each kind of load has its own factor, so this method takes one at a time, and the pull is left out. Make a part for each load.', if: P > 0, when: {given: [M, T]}}
find: [K_t, sigma_0, sigma_max, tau_0, tau_max, t, d, FS]
---
kind: table
name: R10
title: the R10 series of preferred numbers
source: 'ISO 3, from a public transcription'
columns: {size: mm}
sizes: {column: size, say: the preferred size of the R10 series, decades: true}
rows:
  - [1.00]
  - [1.25]
  - [1.60]
  - [2.00]
  - [2.50]
  - [3.15]
  - [4.00]
  - [5.00]
  - [6.30]
  - [8.00]
---
kind: table
name: R20
title: the R20 series of preferred numbers
source: 'ISO 3, from a public transcription'
columns: {size: mm}
sizes: {column: size, say: the preferred size of the R20 series, decades: true}
rows:
  - [1.00]
  - [1.12]
  - [1.25]
  - [1.40]
  - [1.60]
  - [1.80]
  - [2.00]
  - [2.24]
  - [2.50]
  - [2.80]
  - [3.15]
  - [3.55]
  - [4.00]
  - [4.50]
  - [5.00]
  - [5.60]
  - [6.30]
  - [7.10]
  - [8.00]
  - [9.00]
---
kind: table
name: ball-bearing-factors
title: the table of load factors for deep-groove ball bearings
source: 'Budynas and Nisbett, Shigley''s Mechanical Engineering Design, table 11-1'
columns: {thrust_ratio: number, e: number, Y: number}
rows:
  - [0.014, 0.19, 2.30]
  - [0.021, 0.21, 2.15]
  - [0.028, 0.22, 1.99]
  - [0.042, 0.24, 1.85]
  - [0.056, 0.26, 1.71]
  - [0.07, 0.27, 1.63]
  - [0.084, 0.28, 1.55]
  - [0.11, 0.30, 1.45]
  - [0.17, 0.34, 1.31]
  - [0.28, 0.38, 1.15]
  - [0.42, 0.42, 1.04]
  - [0.56, 0.44, 1.00]
---
kind: table
name: ball-bearings
title: the catalogue of deep-groove ball bearings
source: 'One maker''s catalogue, converted from lbf to three figures. Ratings differ between makers and editions'
columns: {name: text, series: text, bore: mm, outside: mm, width: mm, C: kN, C0: kN}
rows:
  - [6000, 60, 10, 26, 8, 4.62, 1.96]
  - [6200, 62, 10, 30, 9, 5.07, 2.36]
  - [6300, 63, 10, 35, 11, 8.06, 3.40]
  - [6001, 60, 12, 28, 8, 5.07, 2.36]
  - [6201, 62, 12, 32, 10, 6.89, 3.10]
  - [6301, 63, 12, 37, 12, 9.75, 4.15]
  - [6002, 60, 15, 32, 9, 5.59, 2.85]
  - [6202, 62, 15, 35, 11, 7.80, 3.75]
  - [6302, 63, 15, 42, 13, 11.4, 5.40]
  - [6003, 60, 17, 35, 10, 6.05, 3.25]
  - [6203, 62, 17, 40, 12, 9.56, 4.75]
  - [6303, 63, 17, 47, 14, 13.5, 6.55]
  - [6004, 60, 20, 42, 12, 9.36, 5.00]
  - [6204, 62, 20, 47, 14, 12.7, 6.55]
  - [6304, 63, 20, 52, 15, 15.9, 7.80]
  - [6005, 60, 25, 47, 12, 11.2, 6.55]
  - [6205, 62, 25, 52, 15, 14.0, 7.80]
  - [6305, 63, 25, 62, 17, 22.5, 11.6]
  - [6006, 60, 30, 55, 13, 13.3, 8.30]
  - [6206, 62, 30, 62, 16, 19.5, 11.2]
  - [6306, 63, 30, 72, 19, 28.1, 16.0]
  - [6007, 60, 35, 62, 14, 15.9, 10.2]
  - [6207, 62, 35, 72, 17, 25.5, 15.3]
  - [6307, 63, 35, 80, 21, 33.2, 19.0]
  - [6008, 60, 40, 68, 15, 16.8, 11.6]
  - [6208, 62, 40, 80, 18, 30.7, 19.0]
  - [6308, 63, 40, 90, 23, 41.0, 24.0]
  - [6009, 60, 45, 75, 16, 20.8, 14.6]
  - [6209, 62, 45, 85, 19, 33.2, 21.6]
  - [6309, 63, 45, 100, 25, 52.7, 31.5]
  - [6010, 60, 50, 80, 16, 21.6, 16.0]
  - [6210, 62, 50, 90, 20, 35.1, 23.2]
  - [6310, 63, 50, 110, 27, 61.8, 38.0]
  - [6011, 60, 55, 90, 18, 28.1, 21.2]
  - [6211, 62, 55, 100, 21, 43.6, 29.0]
  - [6311, 63, 55, 120, 29, 71.5, 45.0]
  - [6012, 60, 60, 95, 18, 29.6, 23.2]
  - [6212, 62, 60, 110, 22, 47.5, 32.5]
  - [6312, 63, 60, 130, 31, 81.9, 52.0]
  - [6013, 60, 65, 100, 18, 30.7, 25.0]
  - [6213, 62, 65, 120, 23, 55.9, 40.5]
  - [6313, 63, 65, 140, 33, 92.3, 60.0]
  - [6014, 60, 70, 110, 20, 37.7, 31.0]
  - [6214, 62, 70, 125, 24, 60.5, 45.0]
  - [6314, 63, 70, 150, 35, 104, 68.0]
  - [6015, 60, 75, 115, 20, 39.7, 33.5]
  - [6215, 62, 75, 130, 25, 66.3, 49.0]
  - [6315, 63, 75, 160, 37, 114, 76.5]
  - [6016, 60, 80, 125, 22, 47.5, 40.0]
  - [6216, 62, 80, 140, 26, 70.2, 55.0]
  - [6316, 63, 80, 170, 39, 124, 86.5]
  - [6017, 60, 85, 130, 22, 49.4, 43.0]
  - [6217, 62, 85, 150, 28, 83.2, 64.0]
  - [6317, 63, 85, 180, 41, 133, 96.5]
  - [6018, 60, 90, 140, 24, 58.5, 50.0]
  - [6218, 62, 90, 160, 30, 95.6, 73.5]
  - [6318, 63, 90, 190, 43, 143, 108]
  - [6019, 60, 95, 145, 24, 60.5, 54.0]
  - [6219, 62, 95, 170, 32, 108, 81.5]
  - [6319, 63, 95, 200, 45, 153, 118]
  - [6020, 60, 100, 150, 24, 60.5, 54.0]
  - [6220, 62, 100, 180, 34, 124, 93.0]
  - [6320, 63, 100, 215, 47, 174, 140]
---
kind: table
name: cold-drawn-wire
title: the table of patented and cold-drawn steel wire
source: 'Bhandari, Design of Machine Elements, table 10.1, as the FOSSEE Textbook Companion transcribes it. Least tensile strength, by grade and size'
columns: {grade: text, name: text, size: mm, strength: MPa}
rows:
  - [1, 0.3 mm, 0.3, 1720]
  - [1, 0.4 mm, 0.4, 1700]
  - [1, 0.5 mm, 0.5, 1670]
  - [1, 0.6 mm, 0.6, 1650]
  - [1, 0.7 mm, 0.7, 1630]
  - [1, 0.8 mm, 0.8, 1610]
  - [1, 0.9 mm, 0.9, 1590]
  - [1, 1 mm, 1, 1570]
  - [1, 1.2 mm, 1.2, 1540]
  - [1, 1.4 mm, 1.4, 1500]
  - [1, 1.6 mm, 1.6, 1470]
  - [1, 1.8 mm, 1.8, 1440]
  - [1, 2 mm, 2, 1420]
  - [1, 2.5 mm, 2.5, 1370]
  - [1, 3 mm, 3, 1320]
  - [1, 3.6 mm, 3.6, 1270]
  - [1, 4 mm, 4, 1250]
  - [1, 4.5 mm, 4.5, 1230]
  - [1, 5 mm, 5, 1190]
  - [1, 6 mm, 6, 1130]
  - [1, 7 mm, 7, 1090]
  - [1, 8 mm, 8, 1050]
  - [2, 0.3 mm, 0.3, 2060]
  - [2, 0.4 mm, 0.4, 2040]
  - [2, 0.5 mm, 0.5, 2010]
  - [2, 0.6 mm, 0.6, 1990]
  - [2, 0.7 mm, 0.7, 1970]
  - [2, 0.8 mm, 0.8, 1950]
  - [2, 0.9 mm, 0.9, 1920]
  - [2, 1 mm, 1, 1900]
  - [2, 1.2 mm, 1.2, 1860]
  - [2, 1.4 mm, 1.4, 1820]
  - [2, 1.6 mm, 1.6, 1780]
  - [2, 1.8 mm, 1.8, 1750]
  - [2, 2 mm, 2, 1720]
  - [2, 2.5 mm, 2.5, 1640]
  - [2, 3 mm, 3, 1570]
  - [2, 3.6 mm, 3.6, 1510]
  - [2, 4 mm, 4, 1480]
  - [2, 4.5 mm, 4.5, 1440]
  - [2, 5 mm, 5, 1390]
  - [2, 6 mm, 6, 1320]
  - [2, 7 mm, 7, 1260]
  - [2, 8 mm, 8, 1220]
  - [3, 0.3 mm, 0.3, 2460]
  - [3, 0.4 mm, 0.4, 2430]
  - [3, 0.5 mm, 0.5, 2390]
  - [3, 0.6 mm, 0.6, 2360]
  - [3, 0.7 mm, 0.7, 2320]
  - [3, 0.8 mm, 0.8, 2280]
  - [3, 0.9 mm, 0.9, 2250]
  - [3, 1 mm, 1, 2240]
  - [3, 1.2 mm, 1.2, 2170]
  - [3, 1.4 mm, 1.4, 2090]
  - [3, 1.6 mm, 1.6, 2080]
  - [3, 1.8 mm, 1.8, 2030]
  - [3, 2 mm, 2, 1990]
  - [3, 2.5 mm, 2.5, 1890]
  - [3, 3 mm, 3, 1830]
  - [3, 3.6 mm, 3.6, 1750]
  - [3, 4 mm, 4, 1700]
  - [3, 4.5 mm, 4.5, 1660]
  - [3, 5 mm, 5, 1600]
  - [3, 6 mm, 6, 1530]
  - [3, 7 mm, 7, 1460]
  - [3, 8 mm, 8, 1400]
  - [4, 0.3 mm, 0.3, 2660]
  - [4, 0.4 mm, 0.4, 2620]
  - [4, 0.5 mm, 0.5, 2580]
  - [4, 0.6 mm, 0.6, 2550]
  - [4, 0.7 mm, 0.7, 2530]
  - [4, 0.8 mm, 0.8, 2480]
  - [4, 0.9 mm, 0.9, 2440]
  - [4, 1 mm, 1, 2400]
  - [4, 1.2 mm, 1.2, 2340]
  - [4, 1.4 mm, 1.4, 2290]
  - [4, 1.6 mm, 1.6, 2250]
  - [4, 1.8 mm, 1.8, 2190]
  - [4, 2 mm, 2, 2160]
  - [4, 2.5 mm, 2.5, 2050]
  - [4, 3 mm, 3, 1980]
  - [4, 3.6 mm, 3.6, 1890]
  - [4, 4 mm, 4, 1840]
  - [4, 4.5 mm, 4.5, 1800]
  - [4, 5 mm, 5, 1750]
  - [4, 6 mm, 6, 1670]
  - [4, 7 mm, 7, 1610]
  - [4, 8 mm, 8, 1540]
---
kind: table
name: gear-grades
title: the table of grades of accuracy for gear teeth
source: 'Bhandari, Design of Machine Elements, chapter 17'
columns: {grade: text, base: number, slope: number}
rows:
  - [1, 0.8, 0.06]
  - [2, 1.25, 0.1]
  - [3, 2, 0.16]
  - [4, 3.2, 0.25]
  - [5, 5, 0.4]
  - [6, 8, 0.63]
  - [7, 11, 0.9]
  - [8, 16, 1.25]
  - [9, 22, 1.8]
  - [10, 32, 2.5]
  - [11, 45, 3.55]
  - [12, 63, 5]
---
kind: table
name: metric-thread
title: the table of ISO metric coarse threads
source: ISO metric coarse series. The core diameter is the size less 1.226869 pitches
columns: {thread: text, size: mm, pitch: mm, pitch_diameter: mm, core: mm, stress_area: mm^2}
sizes: {column: size, label: thread, say: 'the standard thread {{ label }}', beyond: next 4 mm}
rows:
  - [M3, 3, 0.5, 2.675, 2.387, 5.03]
  - [M4, 4, 0.7, 3.545, 3.141, 8.78]
  - [M5, 5, 0.8, 4.480, 4.019, 14.2]
  - [M6, 6, 1, 5.350, 4.773, 20.1]
  - [M8, 8, 1.25, 7.188, 6.466, 36.6]
  - [M10, 10, 1.5, 9.026, 8.160, 58.0]
  - [M12, 12, 1.75, 10.863, 9.853, 84.3]
  - [M14, 14, 2, 12.701, 11.546, 115.4]
  - [M16, 16, 2, 14.701, 13.546, 156.7]
  - [M18, 18, 2.5, 16.376, 14.933, 192.5]
  - [M20, 20, 2.5, 18.376, 16.933, 244.8]
  - [M22, 22, 2.5, 20.376, 18.933, 303.4]
  - [M24, 24, 3, 22.051, 20.319, 352.5]
  - [M27, 27, 3, 25.051, 23.319, 459.4]
  - [M30, 30, 3.5, 27.727, 25.706, 560.6]
  - [M33, 33, 3.5, 30.727, 28.706, 693.6]
  - [M36, 36, 4, 33.402, 31.093, 816.7]
  - [M39, 39, 4, 36.402, 34.093, 975.8]
  - [M42, 42, 4.5, 39.077, 36.479, 1120.9]
  - [M45, 45, 4.5, 42.077, 39.479, 1306.0]
  - [M48, 48, 5, 44.752, 41.866, 1473.1]
---
kind: table
name: module-second-choice
title: the first- and second-choice modules (ISO 54)
source: 'ISO 54, series I and II'
columns: {size: mm, choice: text}
sizes: {column: size, label: choice, say: 'the standard module of {{ label }} choice'}
rows:
  - [1, first]
  - [1.125, second]
  - [1.25, first]
  - [1.375, second]
  - [1.5, first]
  - [1.75, second]
  - [2, first]
  - [2.25, second]
  - [2.5, first]
  - [2.75, second]
  - [3, first]
  - [3.5, second]
  - [4, first]
  - [4.5, second]
  - [5, first]
  - [5.5, second]
  - [6, first]
  - [7, second]
  - [8, first]
  - [9, second]
  - [10, first]
  - [11, second]
  - [12, first]
  - [14, second]
  - [16, first]
  - [18, second]
  - [20, first]
  - [22, second]
  - [25, first]
  - [28, second]
  - [32, first]
  - [36, second]
  - [40, first]
  - [45, second]
  - [50, first]
---
kind: table
name: module
title: the first-choice modules (ISO 54)
source: 'ISO 54, series I'
columns: {size: mm}
sizes: {column: size, say: the standard module}
rows:
  - [1]
  - [1.25]
  - [1.5]
  - [2]
  - [2.5]
  - [3]
  - [4]
  - [5]
  - [6]
  - [8]
  - [10]
  - [12]
  - [16]
  - [20]
  - [25]
  - [32]
  - [40]
  - [50]
---
kind: table
name: oils
title: the table of viscosities of SAE oils
source: 'Worked out from Seireg and Dandage''s fit to the SAE viscosity chart, Z = Z0 exp(b/(t + 95)) with t in °F'
columns: {oil: text, temperature: degC, viscosity: cP}
rows:
  - [sae-10, 30, 65.2]
  - [sae-10, 35, 48.2]
  - [sae-10, 40, 36.6]
  - [sae-10, 45, 28.4]
  - [sae-10, 50, 22.6]
  - [sae-10, 55, 18.3]
  - [sae-10, 60, 15]
  - [sae-10, 65, 12.5]
  - [sae-10, 70, 10.6]
  - [sae-10, 75, 9.03]
  - [sae-10, 80, 7.8]
  - [sae-10, 85, 6.8]
  - [sae-10, 90, 5.98]
  - [sae-10, 95, 5.3]
  - [sae-10, 100, 4.73]
  - [sae-10, 110, 3.84]
  - [sae-10, 120, 3.18]
  - [sae-20, 30, 105]
  - [sae-20, 35, 75.6]
  - [sae-20, 40, 55.9]
  - [sae-20, 45, 42.4]
  - [sae-20, 50, 32.9]
  - [sae-20, 55, 26]
  - [sae-20, 60, 21]
  - [sae-20, 65, 17.2]
  - [sae-20, 70, 14.3]
  - [sae-20, 75, 12]
  - [sae-20, 80, 10.2]
  - [sae-20, 85, 8.8]
  - [sae-20, 90, 7.64]
  - [sae-20, 95, 6.69]
  - [sae-20, 100, 5.9]
  - [sae-20, 110, 4.69]
  - [sae-20, 120, 3.82]
  - [sae-30, 30, 178]
  - [sae-30, 35, 125]
  - [sae-30, 40, 90.3]
  - [sae-30, 45, 67.2]
  - [sae-30, 50, 51.2]
  - [sae-30, 55, 39.9]
  - [sae-30, 60, 31.7]
  - [sae-30, 65, 25.6]
  - [sae-30, 70, 21]
  - [sae-30, 75, 17.5]
  - [sae-30, 80, 14.7]
  - [sae-30, 85, 12.5]
  - [sae-30, 90, 10.8]
  - [sae-30, 95, 9.33]
  - [sae-30, 100, 8.16]
  - [sae-30, 110, 6.38]
  - [sae-30, 120, 5.13]
  - [sae-40, 30, 288]
  - [sae-40, 35, 196]
  - [sae-40, 40, 138]
  - [sae-40, 45, 100]
  - [sae-40, 50, 74.5]
  - [sae-40, 55, 56.8]
  - [sae-40, 60, 44.3]
  - [sae-40, 65, 35.1]
  - [sae-40, 70, 28.3]
  - [sae-40, 75, 23.2]
  - [sae-40, 80, 19.2]
  - [sae-40, 85, 16.2]
  - [sae-40, 90, 13.7]
  - [sae-40, 95, 11.8]
  - [sae-40, 100, 10.2]
  - [sae-40, 110, 7.79]
  - [sae-40, 120, 6.14]
  - [sae-50, 30, 491]
  - [sae-50, 35, 331]
  - [sae-50, 40, 231]
  - [sae-50, 45, 166]
  - [sae-50, 50, 123]
  - [sae-50, 55, 93.3]
  - [sae-50, 60, 72.2]
  - [sae-50, 65, 57]
  - [sae-50, 70, 45.7]
  - [sae-50, 75, 37.3]
  - [sae-50, 80, 30.8]
  - [sae-50, 85, 25.7]
  - [sae-50, 90, 21.8]
  - [sae-50, 95, 18.6]
  - [sae-50, 100, 16]
  - [sae-50, 110, 12.2]
  - [sae-50, 120, 9.56]
  - [sae-60, 30, 730]
  - [sae-60, 35, 484]
  - [sae-60, 40, 334]
  - [sae-60, 45, 238]
  - [sae-60, 50, 174]
  - [sae-60, 55, 131]
  - [sae-60, 60, 100]
  - [sae-60, 65, 78.4]
  - [sae-60, 70, 62.4]
  - [sae-60, 75, 50.5]
  - [sae-60, 80, 41.4]
  - [sae-60, 85, 34.4]
  - [sae-60, 90, 28.9]
  - [sae-60, 95, 24.5]
  - [sae-60, 100, 21]
  - [sae-60, 110, 15.9]
  - [sae-60, 120, 12.3]
---
kind: table
name: parallel-keys
title: the table of parallel keys (DIN 6885-1)
source: 'DIN 6885-1, from a public transcription. A row serves shafts over `over`, up to and including `up_to`'
columns: {over: mm, up_to: mm, width: mm, height: mm, shaft_depth: mm, hub_depth: mm}
rows:
  - [6, 8, 2, 2, 1.2, 1.0]
  - [8, 10, 3, 3, 1.8, 1.4]
  - [10, 12, 4, 4, 2.5, 1.8]
  - [12, 17, 5, 5, 3, 2.3]
  - [17, 22, 6, 6, 3.5, 2.8]
  - [22, 30, 8, 7, 4, 3.3]
  - [30, 38, 10, 8, 5, 3.3]
  - [38, 44, 12, 8, 5, 3.3]
  - [44, 50, 14, 9, 5.5, 3.8]
  - [50, 58, 16, 10, 6, 4.3]
  - [58, 65, 18, 11, 7, 4.4]
  - [65, 75, 20, 12, 7.5, 4.9]
  - [75, 85, 22, 14, 9, 5.4]
  - [85, 95, 25, 14, 9, 5.4]
  - [95, 110, 28, 16, 10, 6.4]
  - [110, 130, 32, 18, 11, 7.4]
  - [130, 150, 36, 20, 12, 8.4]
  - [150, 170, 40, 22, 13, 9.4]
  - [170, 200, 45, 25, 15, 10.4]
  - [200, 230, 50, 28, 17, '-']
  - [230, 260, 56, 32, 20, '-']
  - [260, 290, 63, 32, 20, '-']
  - [290, 330, 70, 36, 22, '-']
  - [330, 380, 80, 40, 25, '-']
  - [380, 440, 90, 45, 28, '-']
  - [440, 500, 100, 50, 31, '-']
---
kind: table
name: raimondi-boyd
title: Raimondi and Boyd's table for a full journal bearing
source: 'Raimondi and Boyd''s solution of Reynolds''s equation, as machine design texts tabulate it'
columns: {length_ratio: number, S: number, epsilon: number, attitude: deg, friction: number, flow: number, side_flow: number, pressure: number}
rows:
  - [1, 0.00474, 0.97, 15.47, 0.514, 4.82, 0.973, 0.152]
  - [1, 0.0188, 0.9, 26.45, 1.05, 4.74, 0.919, 0.247]
  - [1, 0.0446, 0.8, 36.24, 1.70, 4.62, 0.842, 0.313]
  - [1, 0.121, 0.6, 50.58, 3.22, 4.33, 0.680, 0.415]
  - [1, 0.264, 0.4, 63.10, 5.79, 3.99, 0.497, 0.484]
  - [1, 0.631, 0.2, 74.02, 12.8, 3.59, 0.280, 0.529]
  - [1, 1.33, 0.1, 79.5, 26.4, 3.37, 0.150, 0.540]
  - [0.5, 0.00609, 0.97, 13.75, 0.610, 5.88, 0.980, 0.126]
  - [0.5, 0.0313, 0.9, 23.66, 1.60, 5.69, 0.939, 0.206]
  - [0.5, 0.0923, 0.8, 33.31, 3.26, 5.41, 0.874, 0.267]
  - [0.5, 0.319, 0.6, 48.14, 8.10, 4.85, 0.730, 0.365]
  - [0.5, 0.779, 0.4, 61.45, 17.0, 4.29, 0.552, 0.441]
  - [0.5, 2.03, 0.2, 74.94, 40.9, 3.72, 0.318, 0.506]
  - [0.5, 4.31, 0.1, 81.62, 85.6, 3.43, 0.173, 0.523]
  - [0.25, 0.0101, 0.97, 12.22, 0.922, 6.12, 0.984, 0.108]
  - [0.25, 0.0736, 0.9, 21.85, 3.50, 5.91, 0.945, 0.180]
  - [0.25, 0.261, 0.8, 31.04, 8.8, 5.60, 0.884, 0.240]
  - [0.25, 1.07, 0.6, 46.72, 26.7, 4.99, 0.746, 0.334]
  - [0.25, 2.83, 0.4, 60.86, 61.1, 4.37, 0.567, 0.415]
  - [0.25, 7.57, 0.2, 75.18, 153, 3.76, 0.330, 0.489]
  - [0.25, 16.2, 0.1, 82.31, 322, 3.45, 0.180, 0.515]
---
kind: table
name: reboring-allowances
title: the table of allowances for reboring
source: 'Khurmi and Gupta, A Textbook of Machine Design, chapter 32'
columns: {bore: mm, allowance: mm}
rows:
  - [75, 1.5]
  - [100, 2.4]
  - [150, 4.0]
  - [200, 6.3]
  - [250, 8.0]
  - [300, 9.5]
  - [350, 11.0]
  - [400, 12.5]
  - [500, 12.5]
---
kind: table
name: reliability-factors
title: the table of reliability factors
source: '1 − 0.08 z, where z is the standard normal deviate; the endurance limit is taken to scatter with a deviation of 8 %'
columns: {reliability: '%', factor: number}
rows:
  - [50, 1]
  - [90, 0.897]
  - [95, 0.868]
  - [99, 0.814]
  - [99.9, 0.753]
  - [99.99, 0.702]
  - [99.999, 0.659]
  - [99.9999, 0.620]
---
kind: table
name: spring-service
title: the table of allowable stress in compression springs
source: 'Analysis and Design of Machine Elements (Wiley), table 14.3: allowable shear stress as a share of tensile strength. Light service is its static load (under a thousand cycles), average its finite life, and severe its infinite life (over a million). Music and hard-drawn wire take its column for high-carbon steel, and the two alloy wires its column for oil-tempered steel. For a tension spring it advises 80 % of these values.'
columns: {wire: text, service: text, ratio: number}
rows:
  - [music, light, 0.50]
  - [music, average, 0.42]
  - [music, severe, 0.36]
  - [hard-drawn, light, 0.50]
  - [hard-drawn, average, 0.42]
  - [hard-drawn, severe, 0.36]
  - [oil-tempered, light, 0.55]
  - [oil-tempered, average, 0.45]
  - [oil-tempered, severe, 0.38]
  - [chrome-vanadium, light, 0.55]
  - [chrome-vanadium, average, 0.45]
  - [chrome-vanadium, severe, 0.38]
  - [chrome-silicon, light, 0.55]
  - [chrome-silicon, average, 0.45]
  - [chrome-silicon, severe, 0.38]
  - [stainless, light, 0.45]
  - [stainless, average, 0.36]
  - [stainless, severe, 0.32]
  - [phosphor-bronze, light, 0.40]
  - [phosphor-bronze, average, 0.35]
  - [phosphor-bronze, severe, 0.32]
---
kind: table
name: spring-wire
title: the table of the strength of spring wires
source: 'Shigley''s Mechanical Engineering Design, chapter 10. The tensile strength is A/d^m, with d in mm'
columns: {wire: text, astm: text, over: mm, up_to: mm, m: number, A: MPa}
rows:
  - [music, A228, 0.1, 6.5, 0.145, 2211]
  - [oil-tempered, A229, 0.5, 12.7, 0.187, 1855]
  - [hard-drawn, A227, 0.7, 12.7, 0.190, 1783]
  - [chrome-vanadium, A232, 0.8, 11.1, 0.168, 2005]
  - [chrome-silicon, A401, 1.6, 9.5, 0.108, 1974]
  - [stainless, A313, 0.3, 2.5, 0.146, 1867]
  - [stainless, A313, 2.5, 5, 0.263, 2065]
  - [stainless, A313, 5, 10, 0.478, 2911]
  - [phosphor-bronze, B159, 0.1, 0.6, 0, 1000]
  - [phosphor-bronze, B159, 0.6, 2, 0.028, 913]
  - [phosphor-bronze, B159, 2, 7.5, 0.064, 932]
---
kind: table
name: swg
title: the Imperial Standard Wire Gauge
source: 'BS 3737, from a public transcription'
columns: {gauge: text, size: mm}
sizes: {column: size, label: gauge, say: 'the standard wire SWG {{ label }}', beyond: next 1 mm}
rows:
  - [40, 0.122]
  - [39, 0.132]
  - [38, 0.152]
  - [37, 0.173]
  - [36, 0.193]
  - [35, 0.213]
  - [34, 0.234]
  - [33, 0.254]
  - [32, 0.274]
  - [31, 0.295]
  - [30, 0.315]
  - [29, 0.345]
  - [28, 0.376]
  - [27, 0.417]
  - [26, 0.457]
  - [25, 0.508]
  - [24, 0.559]
  - [23, 0.610]
  - [22, 0.711]
  - [21, 0.813]
  - [20, 0.914]
  - [19, 1.016]
  - [18, 1.219]
  - [17, 1.422]
  - [16, 1.626]
  - [15, 1.829]
  - [14, 2.032]
  - [13, 2.337]
  - [12, 2.642]
  - [11, 2.946]
  - [10, 3.251]
  - [9, 3.658]
  - [8, 4.064]
  - [7, 4.470]
  - [6, 4.877]
  - [5, 5.385]
  - [4, 5.893]
  - [3, 6.401]
  - [2, 7.010]
  - [1, 7.620]
  - [0, 8.230]
  - [2/0, 8.839]
  - [3/0, 9.449]
  - [4/0, 10.160]
  - [5/0, 10.973]
  - [6/0, 11.786]
  - [7/0, 12.700]
