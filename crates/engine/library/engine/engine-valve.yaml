kind: method
name: engine-valve
title: Poppet valve
about: The port, head, stem and lift of an inlet or exhaust valve, and the loads on its spring and rocker.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 32

symbols:
  D: {name: bore, unit: mm, range: 15 to 1200 mm}
  L: {name: stroke, unit: mm, range: 15 to 3500 mm}
  N: {name: speed of the engine, unit: rpm, range: 40 to 20000 rpm}
  v: {name: mean speed of the piston, unit: m/s, range: 0.5 to 30 m/s, heading: Mean speed of the piston}
  v_p: {name: mean speed of the gas through the port, as_limit: permissible mean speed of the gas through the port, unit: m/s, range: 10 to 150 m/s}
  d_p: {name: diameter of the port, unit: mm, heading: Diameter of the port}
  p: {name: greatest gas pressure, unit: MPa, range: 0.3 to 30 MPa, acts_as: load}
  F_g: {name: gas load on the piston, unit: N}
  K_v: {name: constant of the valve head, range: 0.3 to 0.7}
  sigma_b: {name: bending stress in the head, as_limit: permissible bending stress in the head, unit: MPa, range: 15 to 300 MPa, acts_as: strength}
  t: {name: thickness of the head, unit: mm, heading: Valve head, acts_as: size}
  d_s: {name: diameter of the stem, unit: mm, heading: Valve stem}
  alpha: {name: angle of the seat, unit: deg, range: 0 to 60 deg}
  h: {name: lift of the valve, unit: mm, heading: Lift}

extras:
  c_s: {name: allowance on the diameter of the stem, unit: mm, range: 3 to 12 mm}
  seat_ratio: {name: ratio of the width of the seat to the diameter of the port, tex: w/d_p, plain: true, default: 0.06, range: 0.04 to 0.12}
  w: {name: width of the seat, unit: mm, heading: Valve head}
  d_v: {name: diameter of the head, unit: mm, heading: Valve head}
  p_o: {name: pressure in the cylinder as the valve opens, unit: MPa, range: 0.05 to 2 MPa}
  p_s: {name: greatest suction, unit: MPa, range: 0.005 to 0.1 MPa}
  W_v: {name: weight of the valve, unit: N, absent: 0}
  F_o: {name: gas load on the valve as it opens, unit: N, heading: Load to open the valve}
  F_v: {name: load to open the valve, unit: N, heading: Load to open the valve}
  F_s: {name: preload of the spring, unit: N, heading: Preload of the spring}
  theta_v: {name: angle turned by the crank while the valve is open, unit: deg, range: 120 to 320 deg}
  m_v: {name: mass that moves with the valve, unit: kg, range: 0.01 to 100 kg}
  t_v: {name: time for which the valve is open, unit: s, heading: Inertia of the valve}
  a_v: {name: greatest acceleration of the valve, unit: m/s^2, heading: Inertia of the valve}
  F_a: {name: inertia force of the valve, unit: N, heading: Inertia of the valve}
  F_e: {name: greatest load on the rocker, unit: N, heading: Load on the rocker}

relations:
  - equation: v = L*N/pi
    text: The piston travels two strokes in each revolution, so its mean speed is
  - id: port
    limit: D^2*v/d_p^2 <= v_p
    marks: 3
    text: The gas that the piston sweeps passes through the port, at a mean speed of
    heading: Check of the port
    safe: The port is large enough.
    unsafe: The gas is throttled. Use a larger port.
  - equation: F_g = (pi/4)*D^2*p
    text: The greatest gas load on the piston is
  - id: head
    limit: K_v*d_p*sqrt(p/sigma_b) <= t
    marks: 2
    text: The head is a flat plate that rests on its seat, so the thickness that it needs is
    heading: Check of the head
    safe: The head is thick enough.
    unsafe: The head is overstressed. Make it thicker.
  - equation: w = seat_ratio*d_p
    when: {uses: &head [w, d_v, F_o, F_v, F_s, F_e]}
    unless: {given: [d_v]}
    given_wins: true
    text: The width of the seat is
  - equation: d_v = d_p + 2*w
    when: {uses: *head}
    sizes: d_v
    text: The head covers the port and the seat, so its diameter is
  - equation: d_s = d_p/8 + [6.35 mm]
    unless: {uses: [c_s]}
    marks: 2
    text: By the usual proportion, the diameter of the stem is
  - equation: d_s = d_p/8 + c_s
    when: {uses: [c_s]}
    marks: 2
    text: By the usual proportion, the diameter of the stem is
  - equation: h = d_p/(4*cos(alpha))
    marks: 2
    text: The opening round the seat must be as large as the port, so the lift is
  - equation: F_o = (pi/4)*d_v^2*p_o
    when: {uses: [F_o, F_v, F_e]}
    text: As the valve begins to open, the gas presses on its head with the force
  - equation: F_v = F_o + W_v
    when: {uses: [F_v, F_e]}
    text: The load that must be overcome to open the valve is
  - equation: F_s = (pi/4)*d_v^2*p_s - W_v
    when: {uses: [F_s, F_e]}
    text: The spring must keep the valve shut during suction, so its preload is
  - equation: t_v = theta_v/N
    when: {uses: &timing [theta_v, t_v, a_v, m_v, F_a]}
    text: The valve is open for the time
  - equation: a_v = (2*pi/t_v)^2*(h/2)
    when: {uses: *timing}
    text: The valve rises and falls with simple harmonic motion, so its greatest acceleration is
  - equation: F_a = m_v*a_v
    when: {uses: [m_v, F_a]}
    text: The force that accelerates the valve is
  - equation: F_e = F_v + F_s + F_a
    when: {uses: [m_v, F_a]}
    text: The greatest load on the rocker is
  - equation: F_e = F_v + F_s
    when: {uses: [F_e]}
    unless: {uses: [m_v, F_a]}
    text: With the inertia of the valve neglected, the greatest load on the rocker is
  - id: port-in-bore
    exists: d_p < D
    text: The port is {{ d_p.value }} across, and the bore only {{ D.value }}. Allow a higher speed of gas, or share the flow among more valves.
  - id: head-in-bore
    exists: d_v < D
    text: A valve head of {{ d_v.value }} will not go into a bore of {{ D.value }}.
  - id: seat
    exists: d_v > d_p
    text: A head of {{ d_v.value }} does not cover a port of {{ d_p.value }}, so the valve has no seat.
  - id: stem
    exists: d_s <= 0.6*d_p
    when: {uses: [d_s]}
    text: A stem of {{ d_s.value }} would choke a port of {{ d_p.value }}. The usual proportion for the stem does not suit so small a valve.
  - id: flat-head
    valid: t <= d_p/3
    text: The head is {{ t.value }} thick over a port of {{ d_p.value }}, and the formula for a flat plate does not hold for so thick a block. Use a stronger material.
  - id: opening-pressure
    exists: p_o <= p
    text: The pressure of {{ p_o.value }} as the valve opens is above the greatest pressure, {{ p.value }}. No cycle can give that.
  - id: moving-mass
    valid: W_v <= 1.05*m_v*[9.81 m/s^2]
    when: {given: [W_v], uses: [m_v]}
    text: The valve weighs {{ W_v.value }}, which is more than the weight of the {{ m_v.value }} that is taken to move with it. That mass includes the valve itself.
  - remark: The port is more than half the bore, so two valves of this size will not go side by side in the head.
    if: D/2 < d_p < D

find: [d_p, t, d_s, h]

examples:
  - given: {D: 120 mm, L: 150 mm, N: 1200 rpm, v_p: 45 m/s, p: 4 MPa, K_v: 0.42, sigma_b: 55 MPa, alpha: 45 deg}
    adopt: {d_p: next 1 mm}
    find: [v, d_p, t, d_s, h]
  - given: {d_p: 50 mm, alpha: 30 deg, p_o: 0.4 MPa, p_s: 0.025 MPa, W_v: 4 N, m_v: 0.4 kg, N: 600 rpm, theta_v: 220 deg}
    find: [d_v, F_v, F_s, F_a, F_e]
