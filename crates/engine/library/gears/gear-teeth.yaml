kind: method
name: gear-teeth
abstract: true
title: Gear teeth
about: What every kind of gear shares, namely the speeds, the tooth system and the velocity factor.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 28

options:
  teeth:
    name: tooth system
    values: [20-full, 20-stub, '14.5']
    implied_by:
      20-full: 'phi = [20 deg]'
      20-stub: ['phi = [20 deg]', 'y_a = 0.175']
      '14.5': ['phi = [14.5 deg]', 'y_a = 0.124']
    says:
      20-full: The teeth are 20° full-depth involute.
      20-stub: The teeth are 20° stub involute.
      '14.5': The teeth are 14½° full-depth involute.
  cut:
    name: finish of the teeth
    values: [ordinary, careful, accurate, precision, non-metallic]
    says:
      ordinary: The teeth are ordinarily cut.
      careful: The teeth are carefully cut.
      accurate: The teeth are accurately cut.
      precision: The teeth are precision cut.
      non-metallic: The gear is non-metallic.

symbols:
  P: {name: power transmitted, unit: W, range: 1 W to 50000 kW, heading: Power transmitted, acts_as: load}
  N_1: {name: speed of the pinion, unit: rpm, range: 1 to 60000 rpm}
  z_1: {name: number of teeth on the pinion, count: true, range: 8 to 300}
  z_2: {name: number of teeth on the gear, count: true, range: 8 to 1500}
  d_1: {name: pitch diameter of the pinion, unit: mm, range: 5 to 3000 mm, heading: Main dimensions}
  d_2: {name: pitch diameter of the gear, unit: mm, range: 5 to 12000 mm, heading: Main dimensions}
  m: {name: module, unit: mm, range: 0.3 to 60 mm, adopt: {rule: module, unless: {given: [P_d]}}, heading: Module, acts_as: size}
  phi: {name: pressure angle, unit: deg, range: 14 to 30 deg}

extras:
  P_d: {name: diametral pitch, unit: 1/in}
  N_2: {name: speed of the gear, unit: rpm}
  i: {name: speed ratio, range: 1 to 20}
  K_s: {name: service factor, absent: 1, range: 0.5 to 4, acts_as: load}
  v: {name: pitch-line velocity, unit: m/s, range: 0.005 to 150 m/s}
  K_v: {name: velocity factor, range: 0.02 to 1}
  c_v: {name: constant of the velocity factor, plain: true}
  y_a: {name: first constant of the form factor, plain: true}
  y_b: {name: second constant of the form factor, plain: true}
  y: {name: Lewis form factor, range: 0.03 to 0.21}
  b: {name: face width, unit: mm, range: 2 to 1500 mm, heading: Main dimensions}
  sigma_o: {name: allowable static stress, unit: MPa, range: 15 to 900 MPa, acts_as: strength}
  K: {name: load-stress factor, unit: MPa, range: 0.05 to 15 MPa, acts_as: strength}
  F_w: {name: limiting load for wear, unit: N, heading: Check for wear}
  v_top: {name: greatest velocity for which the velocity factor holds, unit: m/s}
  phi_system: {name: pressure angle of the tooth system, tex: '\phi_0', unit: deg}

relations:
  - {id: twenty, equation: 'phi = [20 deg]', when: {teeth: [20-full, 20-stub]}, given_wins: true, text: The pressure angle of these teeth is}
  - {id: fourteen, equation: 'phi = [14.5 deg]', when: {teeth: '14.5'}, given_wins: true, text: The pressure angle of these teeth is}
  - {equation: y_a = 0.154, when: {teeth: 20-full}, given_wins: true}
  - {equation: y_b = 0.912, when: {teeth: 20-full}, given_wins: true}
  - {equation: y_a = 0.175, when: {teeth: 20-stub}, given_wins: true}
  - {equation: y_b = 0.841, when: {teeth: 20-stub}, given_wins: true}
  - {equation: y_a = 0.124, when: {teeth: '14.5'}, given_wins: true}
  - {equation: y_b = 0.684, when: {teeth: '14.5'}, given_wins: true}
  - {equation: c_v = 3, when: {cut: ordinary}, given_wins: true}
  - {equation: c_v = 4.5, when: {cut: careful}, given_wins: true}
  - {equation: c_v = 6, when: {cut: accurate}, given_wins: true}
  - {equation: c_v = 5.6, when: {cut: precision}, given_wins: true}
  - {equation: 'v_top = [12.5 m/s]', when: {cut: [ordinary, careful]}, given_wins: true, text: The velocity factor holds up to}
  - {equation: 'v_top = [20 m/s]', when: {cut: accurate}, given_wins: true, text: The velocity factor holds up to}
  - {equation: 'v_top = [30 m/s]', when: {cut: non-metallic}, given_wins: true, text: The velocity factor holds up to}
  - {equation: 'phi_system = [20 deg]', unless: {teeth: '14.5'}, text: The pressure angle of this tooth system is}
  - {equation: 'phi_system = [14.5 deg]', when: {teeth: '14.5'}, text: The pressure angle of this tooth system is}
  - {id: diametral-pitch, equation: m = 1/P_d, when: {uses: [P_d]}, text: 'The module is the reciprocal of the diametral pitch,'}
  - {equation: i = z_2/z_1, text: 'The speed ratio is the ratio of the numbers of teeth,'}
  - {equation: i = N_1/N_2, text: The speed ratio is}
  - id: velocity-factor
    equation: K_v = c_v/(c_v + v)
    when: {cut: [ordinary, careful, accurate], given: [c_v]}
    units: {v: m/s}
    given_wins: true
    text: The velocity factor is
  - equation: K_v = c_v/(c_v + v)
    when: {cut: ordinary}
    unless: {given: [c_v]}
    units: {v: m/s}
    given_wins: true
    text: The velocity factor for ordinarily cut teeth is
  - equation: K_v = c_v/(c_v + v)
    when: {cut: careful}
    unless: {given: [c_v]}
    units: {v: m/s}
    given_wins: true
    text: The velocity factor for carefully cut teeth is
  - equation: K_v = c_v/(c_v + v)
    when: {cut: accurate}
    unless: {given: [c_v]}
    units: {v: m/s}
    given_wins: true
    text: The velocity factor for accurately cut teeth is
  - equation: K_v = c_v/(c_v + sqrt(v))
    when: {cut: precision}
    units: {v: m/s}
    given_wins: true
    text: The velocity factor for precision-cut teeth is
  - equation: K_v = 0.75/(1 + v) + 0.25
    when: {cut: non-metallic}
    units: {v: m/s}
    given_wins: true
    text: The velocity factor for non-metallic teeth is

  # Some books stop the factor for ordinary teeth at 10 m/s. The limits here are the widest in common use.
  - id: speed-range
    valid: v <= v_top
    when: {uses: [sigma_o, K_v]}
    unless: {given: [K_v, c_v]}
    text: The pitch-line velocity is {{ v.value }}, and the velocity factor used here holds only up to {{ right.value }}. Teeth that run so fast must be cut more accurately, and have another factor.
  # A stated constant near one of the usual three has the same range. Larger ones belong to faster gears.
  - id: stated-speed-range
    valid: v <= if(c_v <= 4.6, [12.5 m/s], if(c_v <= 6.2, [20 m/s], v))
    when: {cut: [ordinary, careful, accurate], given: [c_v]}
    unless: {given: [K_v]}
    text: The pitch-line velocity is {{ v.value }}, and a velocity factor with the constant {{ c_v.value }} holds only up to {{ right.value }}. Teeth that run so fast must be cut more accurately, and have another factor.
  - id: tooth-system
    valid: abs(phi - phi_system) <= [0.5 deg]
    when: {uses: [sigma_o, y]}
    unless: {given: [y, y_a]}
    text: The pressure angle is {{ phi.value }}, but the form factor used here is that of {{ phi_system.value }} teeth. Take the form factor from a table for the right angle.
  - id: gear-size
    exists: abs(m*z_2 - d_2) <= 0.005*d_2
    unit: mm
    text: With a module of {{ m.value }}, {{ z_2.value }} teeth miss the pitch diameter of {{ d_2.value }} by {{ left.value }}. Change the number of teeth or the diameter.
