kind: method
name: journal-bearing
title: Journal bearing
about: A full journal bearing with a hydrodynamic film, with its friction, film thickness, oil flow and heat balance. The clearance c is diametral. Raimondi and Boyd's table covers l/d of 1, 1/2 and 1/4.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 26; Bhandari, Design of Machine Elements, chapter 16

options:
  friction:
    name: law of friction
    values: [mckee, petroff, raimondi-boyd]
    says:
      mckee: Find the friction by McKee's equation.
      petroff: Find the friction by Petroff's equation.
      raimondi-boyd: Find the friction from the table of Raimondi and Boyd.
    implied_by: {raimondi-boyd: friction_variable}
  oil:
    name: grade of oil
    values: [unnamed]
    table: oils
    column: oil
    says:
      unnamed: ''
      sae-10: The oil is SAE 10.
      sae-20: The oil is SAE 20.
      sae-30: The oil is SAE 30.
      sae-40: The oil is SAE 40.
      sae-50: The oil is SAE 50.
      sae-60: The oil is SAE 60.
      other: The oil is {{ value }}.
  oil_cooling:
    name: heat that the cooling oil carries off
    values: [excess, all]
    says:
      excess: The cooling oil removes the heat that the bearing cannot dissipate.
      all: The cooling oil removes all the heat.

symbols:
  W: {name: load on the bearing, unit: N, range: 10 N to 5000 kN, heading: Load on the bearing, acts_as: load}
  N: {name: speed of the journal, unit: rpm, range: 5 to 60000 rpm}
  d: {name: diameter of the journal, unit: mm, range: 5 to 1500 mm, heading: Size of the bearing, acts_as: size}
  l: {name: length of the bearing, unit: mm, range: 3 to 2500 mm, heading: Size of the bearing, acts_as: size}
  length_ratio: {name: ratio of length to diameter, tex: l/d, plain: true, range: 0.2 to 4}
  c: {name: diametral clearance, unit: mm, range: 0.005 to 2 mm}
  p: {name: bearing pressure, unit: MPa, range: 0.02 to 40 MPa, heading: Bearing pressure}
  p_c: {name: critical pressure, unit: MPa, heading: Critical pressure}
  v: {name: rubbing velocity, unit: m/s}
  Z: {name: viscosity of the oil, unit: Pa*s, range: 0.001 to 1.5 Pa*s, heading: Viscosity of the oil}
  k: {name: correction for end leakage, default: 0.002, range: 0 to 0.02}
  mu: {name: coefficient of friction, heading: Coefficient of friction}
  S: {name: Sommerfeld number, heading: Sommerfeld number}
  H_g: {name: heat generated, unit: W, heading: Heat generated}
  H_d: {name: heat dissipated, unit: W, heading: Heat dissipated}
  C: {name: heat-dissipation coefficient, unit: W/m^2/K, range: 50 to 3000 W/m^2/K}
  t_o: {name: temperature of the oil film, unit: degC, range: 10 to 200 degC}
  t_a: {name: temperature of the air, unit: degC, range: -30 to 70 degC}

extras:
  c_r: {name: radial clearance, unit: mm, range: 0.002 to 1 mm}
  clearance_ratio: {name: ratio of clearance to diameter, tex: c/d, plain: true, range: 0.0002 to 0.01}
  p_a: {name: allowable bearing pressure, unit: MPa, range: 0.02 to 40 MPa, acts_as: strength}
  nu: {name: kinematic viscosity of the oil, unit: mm^2/s, range: 1 to 2000 mm^2/s}
  c_m: {name: constant of McKee's equation, plain: true}
  ZN_p: {name: bearing characteristic number, tex: ZN/p, heading: Bearing modulus}
  ZN_p0: {name: recommended characteristic number, tex: '(ZN/p)_0', range: 0.1 to 300}
  K: {name: bearing modulus, heading: Bearing modulus}
  epsilon: {name: eccentricity ratio, at_most: 1, heading: Oil film}
  e: {name: eccentricity, unit: mm, heading: Oil film}
  h_0: {name: least thickness of the film, unit: mm, heading: Oil film}
  h_max: {name: greatest thickness of the film, unit: mm, heading: Oil film}
  phi: {name: attitude angle, unit: deg, heading: Oil film}
  friction_variable: {name: friction variable, tex: C_f, heading: Oil film}
  flow_variable: {name: flow variable, tex: C_Q, heading: Oil film}
  side_flow_ratio: {name: share of the flow that leaks from the sides, tex: C_s, heading: Oil film}
  pressure_ratio: {name: ratio of mean to greatest film pressure, tex: C_p, heading: Oil film}
  p_max: {name: greatest pressure in the film, unit: MPa}
  Q: {name: flow of oil through the film, unit: mm^3/s, heading: Flow of oil}
  Q_s: {name: side leakage, unit: mm^3/s, heading: Flow of oil}
  Delta_T_f: {name: rise of temperature in the film, tex: '\Delta T_f', unit: K}
  T_f: {name: friction torque, unit: N*m}
  t_b: {name: temperature of the bearing surface, unit: degC}
  Delta_T: {name: rise of the bearing surface above the air, unit: K}
  H_c: {name: heat to be removed by cooling, unit: W, signed: true, heading: Cooling oil}
  m_o: {name: mass flow of cooling oil, unit: kg/s, heading: Cooling oil}
  Delta_T_o: {name: rise of temperature of the cooling oil, tex: '\Delta T_o', unit: K, range: 1 to 80 K}
  c_p: {name: specific heat of the oil, unit: J/kg/K, range: 1500 to 2500 J/kg/K}
  rho: {name: density of the oil, unit: kg/m^3, range: 750 to 1100 kg/m^3}

relations:
  - {equation: c_m = 33.25, given_wins: true}
  - {equation: length_ratio = l/d, text: 'From the proportions of the bearing,'}
  - equation: p = W/(l*d)
    marks: 2
    text: The bearing pressure is the load on the projected area,
  - id: pressure
    limit: p <= p_a
    when: {uses: [p_a]}
    text: The bearing pressure must not pass the allowable one,
    heading: Bearing pressure
    safe: The bearing is large enough.
    unsafe: The pressure is too high. Use a longer bearing or a larger journal.
  - {equation: c = 2*c_r, when: {uses: [c_r]}, text: 'The diametral clearance is twice the radial one,'}
  - {equation: clearance_ratio = c/d, when: {uses: [clearance_ratio]}, text: 'From the ratio of clearance to diameter,'}
  - {equation: Z = rho*nu, when: {uses: [nu]}, text: The absolute viscosity is}
  - {table: oils, read: {Z: viscosity}, at: {temperature: t_o}, where: {oil: oil}, match: interpolate, unless: {oil: unnamed}}

  - equation: ZN_p = Z*N/p
    when: {uses: [ZN_p, ZN_p0, K]}
    units: {Z: Pa*s, N: rpm, p: MPa}
    text: The bearing characteristic number is
  - equation: K = ZN_p0/3
    when: {uses: [ZN_p0]}
    text: The film is about to break at a third of the recommended number. This is the bearing modulus,
  - id: film
    limit: K <= ZN_p
    when: {uses: [ZN_p0, K]}
    check: true
    text: A full film needs a characteristic number above the bearing modulus,
    heading: Check for a full film
    safe: The bearing runs on a full film of oil.
    unsafe: The film will break down. Use a thicker oil or a larger bearing.
  - warning: The bearing is worked at its modulus, where the film is about to break. To work it at the recommended number, give that as `ZN_p`. If the least is meant, give it as `K`.
    if: abs(ZN_p/K - 1) < 0.000001
    when: {given: [ZN_p0]}
  - id: sommerfeld
    equation: S = (Z*N/(60*10^6*p))*(d/c)^2
    units: {Z: Pa*s, N: rpm, p: MPa, d: mm, c: mm}
    marks: 2
    text: The Sommerfeld number is
  - equation: p_c = (Z*N/(4.75*10^6))*(d/c)^2*(l/(l + d))
    units: {p_c: MPa, Z: Pa*s, N: rpm, d: mm, c: mm, l: mm}
    text: The pressure at which the film is expected to break down is
  - remark: The bearing pressure of {{ p.value }} is {{ miss.value }} above the critical pressure, and by this estimate the film has no margin. A thicker oil or a smaller clearance would raise the critical pressure.
    if: p > p_c

  - table: raimondi-boyd
    read: {epsilon: epsilon, phi: attitude, friction_variable: friction, flow_variable: flow, side_flow_ratio: side_flow, pressure_ratio: pressure}
    at: {S: S}
    where: {length_ratio: length_ratio}
    match: interpolate
    unless: {given: [epsilon, e, h_0]}
  - table: raimondi-boyd
    read: {S: S, phi: attitude, friction_variable: friction, flow_variable: flow, side_flow_ratio: side_flow, pressure_ratio: pressure}
    at: {epsilon: epsilon}
    where: {length_ratio: length_ratio}
    match: interpolate
    when: {friction: raimondi-boyd, given: [epsilon, e, h_0]}
  - table: raimondi-boyd
    read: {S: S, phi: attitude, flow_variable: flow, side_flow_ratio: side_flow, pressure_ratio: pressure}
    at: {epsilon: epsilon}
    where: {length_ratio: length_ratio}
    match: interpolate
    when: {oil: unnamed, given: [epsilon, e, h_0]}
    unless: {friction: raimondi-boyd, given: [Z, nu, S]}
  - table: raimondi-boyd
    read: {S: S, phi: attitude, flow_variable: flow, side_flow_ratio: side_flow, pressure_ratio: pressure}
    at: {epsilon: epsilon}
    where: {length_ratio: length_ratio}
    match: interpolate
    when: {uses: [Z, nu, t_o], given: [epsilon, e, h_0]}
    unless: {friction: raimondi-boyd, given: [W, p, p_a, S, mu, ZN_p]}
  - table: raimondi-boyd
    read: {S: S, phi: attitude, flow_variable: flow, side_flow_ratio: side_flow, pressure_ratio: pressure}
    at: {epsilon: epsilon}
    where: {length_ratio: length_ratio}
    match: interpolate
    when: {uses: [N], given: [epsilon, e, h_0]}
    unless: {friction: raimondi-boyd, given: [N, v, S, mu, ZN_p, T_f, H_g]}
  - table: raimondi-boyd
    read: {S: S, phi: attitude, flow_variable: flow, side_flow_ratio: side_flow, pressure_ratio: pressure}
    at: {epsilon: epsilon}
    where: {length_ratio: length_ratio}
    match: interpolate
    when: {uses: [c, c_r, clearance_ratio], given: [epsilon, e, h_0]}
    unless: {friction: raimondi-boyd, given: [c, c_r, clearance_ratio, S, mu, T_f, H_g]}
  - {equation: e = epsilon*c/2, when: {uses: [e]}, text: The centre of the journal is displaced by}
  - id: least-film
    equation: h_0 = (c/2)*(1 - epsilon)
    when: {uses: [h_0]}
    marks: 2
    text: The film is thinnest on the line of centres, where it is
  - {equation: h_max = (c/2)*(1 + epsilon), when: {uses: [h_max]}, text: Opposite to its thinnest point the film is}
  - {equation: pressure_ratio = p/p_max, when: {uses: [p_max]}, text: 'The table gives the ratio of the mean pressure to the greatest,'}

  - equation: mu = (c_m/10^8)*(Z*N/p)*(d/c) + k
    when: {friction: mckee}
    units: {Z: Pa*s, N: rpm, p: MPa, d: mm, c: mm}
    marks: 3
    text: McKee's equation gives the coefficient of friction as
  - id: petroff
    equation: mu = 2*pi^2*S*(c/d)
    when: {friction: petroff}
    marks: 3
    text: By Petroff's equation for a lightly loaded journal, the coefficient of friction is
  - equation: mu = friction_variable*(c/d)
    when: {friction: raimondi-boyd}
    marks: 2
    text: The friction variable gives the coefficient of friction,
  - {equation: T_f = mu*W*d/2, when: {uses: [T_f]}, text: The friction torque is}
  - equation: T_f = pi*Z*N*d^3*l/(2*c)
    when: {friction: petroff}
    unless: {given: [W, p, p_a, S, mu, ZN_p]}
    restates: true
    marks: 3
    text: By Petroff's equation, the friction torque of a lightly loaded journal does not depend on the load,
  - equation: H_g = T_f*N
    when: {friction: petroff}
    unless: {given: [W, p, p_a, S, mu, ZN_p]}
    restates: true
    marks: 2
    text: The power lost in friction becomes heat,
  - {equation: v = N*d/2, text: The rubbing velocity is}
  - {equation: H_g = mu*W*v, marks: 2, text: 'The power lost in friction becomes heat,'}
  - equation: Q = flow_variable*d*c*l*N/(4*60)
    when: {uses: [Q, Q_s, Delta_T_f]}
    units: {Q: mm^3/s, d: mm, c: mm, l: mm, N: rpm}
    marks: 2
    text: The flow variable gives the oil that the journal draws into the film,
  - {equation: Q_s = side_flow_ratio*Q, when: {uses: [Q_s]}, text: The part that leaks from the sides is}
  - {equation: H_g = rho*Q*c_p*Delta_T_f, when: {uses: [Delta_T_f]}, text: 'If the oil in the film takes up all the heat,'}

  - equation: H_d = C*l*d*(t_o - t_a)/2
    marks: 2
    text: The surface of the bearing is about midway in temperature between the oil and the air, and it gives off
  - equation: Delta_T = (t_o - t_a)/2
    when: {uses: [Delta_T, t_b]}
    text: The surface of the bearing is about midway in temperature between the oil and the air,
  - {equation: Delta_T = t_b - t_a, when: {uses: [t_b]}, text: The surface of the bearing is warmer than the air by}
  - {equation: H_d = C*l*d*Delta_T, when: {uses: [Delta_T, t_b]}, restates: true, marks: 2, text: The bearing gives off}
  - id: cooling
    limit: H_g <= H_d
    check: true
    text: To run without cooling, the bearing must give off all the heat that it generates,
    heading: Running without cooling
    safe: The bearing needs no artificial cooling.
    unsafe: The bearing needs artificial cooling, such as a flow of cooled oil.
  - {equation: H_c = H_g - H_d, when: {oil_cooling: excess, uses: [H_c, m_o, Delta_T_o]}, text: The heat left to be removed is}
  - {equation: H_c = H_g, when: {oil_cooling: all, uses: [H_c, m_o, Delta_T_o]}, text: 'The oil is to remove all the heat,'}
  - remark: The bearing can give off {{ H_d.value }} and generates only {{ H_g.value }}, so no heat is left for a cooling oil to remove.
    if: H_c < 0
    when: {oil_cooling: excess}
  - warning: The bearing is taken to give off all its heat, which leaves none for the cooling oil. Give `C`, `t_o` and `t_a`, or `H_d`. If the oil is to remove all the heat, set the option `oil_cooling` to `all`.
    if: abs(H_c/H_g) < 0.000001
    when: {oil_cooling: excess, uses: [H_c, m_o, Delta_T_o]}
    unless: {given: [H_c, H_d]}
  - equation: H_c = m_o*c_p*Delta_T_o
    when: {uses: [m_o, Delta_T_o]}
    marks: 2
    text: The cooling oil carries the heat away by growing warmer,

  - id: thin-film
    valid: 0.0001 <= c/d <= 0.02
    text: The clearance is {{ c.value }} on a journal of {{ d.value }}. The formulas for an oil film are meant for a clearance near a thousandth of the diameter.
  # A size that is rounded up lowers the pressure, and a given p stays as it was.
  - id: working-pressure
    valid: S*p*l*d/W <= 1.03*S
    when: {given: [p]}
    text: The film is worked at the stated pressure of {{ p.value }}, but the size that is adopted carries less. Its Sommerfeld number is {{ left.value }}, and not {{ S.value }}. Take the stated pressure as the allowable one, {{ p_a }}.
  - id: clear-of-bush
    exists: epsilon < 1
    text: At an eccentricity ratio of {{ epsilon.value }} the journal touches the bearing, and there is no film.
  # A finely finished journal and bush have a few microns of roughness between them. No film at all is the condition above.
  - id: clear-of-roughness
    valid: if(epsilon < 1, (c/2)*(1 - epsilon), [0.002 mm]) >= [0.002 mm]
    unit: mm
    when: {uses: [h_0, epsilon, e]}
    text: &rough The film is only {{ left.value }} thick at its thinnest, which is no more than the roughness of finely finished surfaces, so they will rub. Use a thicker oil or a larger bearing.
  - id: clear-of-roughness
    valid: if(epsilon < 1, (c/2)*(1 - epsilon), [0.002 mm]) >= [0.002 mm]
    unit: mm
    when: {friction: raimondi-boyd}
    unless: {uses: [h_0, epsilon, e]}
    text: *rough
  # The sum of the Sommerfeld numbers of a short and a long bearing follows Raimondi and Boyd's table to about 10 %.
  - id: film-agrees
    valid: >-
      S/2 <= ((1 - epsilon^2)/(pi*epsilon))*((d/l)^2*(1 - epsilon^2)/sqrt(pi^2*(1 - epsilon^2) + 16*epsilon^2)
      + (2 + epsilon^2)/(6*sqrt(pi^2*(1 - epsilon^2) + 4*epsilon^2))) <= 2*S
    when: {given: [epsilon, e, h_0]}
    unless: {friction: raimondi-boyd}
    text: The load, speed and oil give a Sommerfeld number of {{ S.value }}, at which the journal does not run at an eccentricity ratio of {{ epsilon.value }}. The film is not the one that is stated.
  - id: rated-for-pressure
    valid: p <= 1.005*p_a
    when: {uses: [W], given: [p_a]}
    unless: {given: [W, p]}
    text: This load gives a pressure of {{ p.value }}, where {{ p_a.value }} is allowed, so it is not a safe load for the bearing.
  - id: oil-temperature
    valid: t_o <= [403.15 K]
    unless: {given: [t_o]}
    text: The oil would run at {{ t_o.value }}, and above about 130 °C a mineral oil soon oxidises and a white-metal lining softens. The bearing needs artificial cooling.
  # Written with k so that it is judged only where McKee's usual correction is in use.
  - id: end-leakage
    valid: 0.75 <= if(abs(k - 0.002) < 0.00001, l/d, 1) <= 2.8
    when: {friction: mckee}
    text: McKee's correction of 0.002 for end leakage holds for a length of 0.75 to 2.8 diameters, and this bearing is {{ length_ratio.value }} diameters long. Read the correction from his chart.
  # The left side is 20 S, so the bound is S = 0.01, where the eccentricity ratio of a square bearing is 0.94.
  - id: thick-film
    valid: (mu - k)*d/c >= 0.2
    when: {friction: mckee}
    text: McKee's equation is for a full film. At a Sommerfeld number of {{ S.value }} the journal all but touches the bearing, and the friction may be many times greater. Use a thicker oil or a larger bearing.
  # At S = 0.08 Raimondi and Boyd's friction is half as much again as Petroff's, even for a square bearing.
  - id: light-load
    valid: S >= 0.08
    when: {friction: petroff}
    text: Petroff's equation is for a journal that runs nearly central. At a Sommerfeld number of {{ S.value }} it runs far off centre, and the true friction is much greater. Use Raimondi and Boyd's table.
  # Twice Taylor's critical Reynolds number, for a mineral oil.
  - id: laminar
    valid: "[860 kg/m^3]*N*d*c/(4*Z) <= 82*sqrt(d/c)"
    text: The Reynolds number of the film is about {{ left.value }}, and above {{ right.value }} the flow is turbulent. The formulas are for laminar flow, and give too little friction.
  - id: film-rise
    valid: Delta_T_f <= [80 K]
    text: The oil warms by {{ Delta_T_f.value }} in the film, which is too much for one viscosity to stand for the whole of it. Use a larger clearance or a thinner oil.

find: [d, l, p, mu, S, H_g, H_d]

figures:
  - {name: journal-bearing}
  - {name: bearing-friction}

derivations:
  - name: film
    title: Eccentricity and film thickness
    proves: least-film
    symbols:
      R: {name: radius of the bearing, unit: mm}
      r: {name: radius of the journal, unit: mm}
      h: {name: thickness of the film, unit: mm}
      theta: {name: angle from the thickest point of the film, unit: deg}
    lines:
      - text: Let $R$ be the radius of the bearing and $r$ that of the journal. Their difference is half the diametral clearance,
        equation: R - r = c/2
      - text: Under load the centre of the journal lies a distance {{ e }} from the centre of the bearing. This is the eccentricity. As a fraction of the radial clearance it is the eccentricity ratio,
        equation: epsilon = e/(R - r) = 2*e/c
      - text: Measure the angle $\theta$ from the widest gap. Since {{ e }} is tiny beside $r$, the distance from the centre of the journal to the wall of the bearing is very nearly
        equation: r + h = R + e*cos(theta)
      - text: So the thickness of the film at that angle is
        equation: h = c/2 + e*cos(theta) = (c/2)*(1 + epsilon*cos(theta))
      - text: It is least at $\theta = 180^\circ$, on the line of centres.
        equation: h_0 = (c/2)*(1 - epsilon)
  - name: petroff
    title: Petroff's equation
    proves: petroff
    options: {friction: petroff}
    symbols:
      n: {name: speed in revolutions a second, unit: Hz}
      tau: {name: shear stress in the oil, unit: MPa}
      F: {name: friction force, unit: N}
    lines:
      - text: A lightly loaded journal runs almost centrally, so the film is ${{ c }}/2$ thick all round. At $n$ revolutions a second, Newton's law of viscosity gives the shear stress
        equation: tau = Z*(pi*d*n/(c/2))
      - text: This acts over the whole surface of the journal, and the friction force is
        equation: F = tau*pi*d*l = 2*pi^2*Z*n*d^2*l/c
      - text: Divide by the load, ${{ W }} = {{ p }} {{ l }} {{ d }}$.
        equation: mu = F/W = 2*pi^2*(Z*n/p)*(d/c)
      - text: In terms of the Sommerfeld number, ${{ S }} = (Zn/{{ p }})({{ d }}/{{ c }})^2$, this is
        equation: mu = 2*pi^2*S*(c/d)

examples:
  - given: {W: 16 kN, d: 90 mm, N: 960 rpm, Z: 0.018 Pa*s, c: 0.12 mm, t_o: 60 degC, t_a: 25 degC, C: 1200 W/m^2/K, length_ratio: 1.5, k: 0.002}
    find: [l, p, mu, S, p_c, H_g, H_d]
  - given: {W: 20 kN, d: 100 mm, l: 160 mm, N: 900 rpm, clearance_ratio: 0.0013, k: 0.002, t_o: 57 degC, t_a: 20 degC, C: 1000 W/m^2/K, ZN_p0: 28, c_p: 1900 J/kg/K, Delta_T_o: 10 K}
    options: {oil: sae-10}
    find: [Z, ZN_p, K, mu, H_g, H_d, m_o]
  - given: {W: 4 kN, d: 60 mm, length_ratio: 1, N: 1440 rpm, c_r: 0.05 mm, Z: 25 cP, rho: 860 kg/m^3, c_p: 1760 J/kg/K}
    options: {friction: raimondi-boyd}
    find: [S, epsilon, h_0, mu, H_g, Q, Q_s, p_max, Delta_T_f]
  - given: {W: 800 N, d: 50 mm, l: 60 mm, N: 2400 rpm, c: 0.1 mm, Z: 20 cP, c_p: 1900 J/kg/K, Delta_T_o: 8 K}
    options: {friction: petroff, oil_cooling: all}
    find: [mu, T_f, H_g, m_o]
