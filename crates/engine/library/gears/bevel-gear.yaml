kind: method
name: bevel-gear
extends: gear-pair
title: Bevel gears
about: A pinion (1) and a gear (2) with straight teeth, on shafts that meet at a right angle unless Sigma is given. Sizes are those at the large end of the teeth.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 30; Bhandari, Design of Machine Elements, chapter 19

symbols:
  delta_1: {name: pitch angle of the pinion, unit: deg, at_most: '[90 deg]', heading: Pitch angles}
  delta_2: {name: pitch angle of the gear, unit: deg, heading: Pitch angles}
  L: {name: cone distance, unit: mm, heading: Main dimensions}
  b: {at_most: L}
  cone_to_face: {name: ratio of cone distance to face width, tex: L/b, plain: true, range: 2 to 15}

extras:
  face_ratio: {range: 2 to 50}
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
  - before: pinion-form
    equation: tan(delta_1) = z_1/z_2
    also: [tan(delta_1) = 1/i]
    unless: {uses: [Sigma]}
    text: With the shafts at a right angle, the pitch angle of the pinion is given by
  - {before: pinion-form, equation: 'delta_2 = [90 deg] - delta_1', unless: {uses: [Sigma]}, text: The pitch angle of the gear is}
  - before: pinion-form
    equation: Sigma = [90 deg]
    when: {uses: [Sigma]}
    unless: {given: [Sigma, delta_1, delta_2, L]}
    text: The shafts are taken to meet at a right angle,
  - before: pinion-form
    equation: tan(delta_1) = sin(Sigma)/(i + cos(Sigma))
    when: {uses: [Sigma]}
    text: The pitch angle of the pinion is given by
  - {before: pinion-form, equation: delta_2 = Sigma - delta_1, when: {uses: [Sigma]}, text: The pitch angle of the gear is}
  - before: pinion-form
    equation: z_e1 = z_1/cos(delta_1)
    text: On its back cone, the pinion acts as a spur gear whose number of teeth is
  - {before: pinion-form, equation: z_e2 = z_2/cos(delta_2), text: For the gear that number is}
  - {replaces: pinion-form, equation: y_1 = y_a - y_b/z_e1, given_wins: true, text: The Lewis form factor of the pinion is}
  - {replaces: gear-form, equation: y_2 = y_a - y_b/z_e2, given_wins: true, text: The Lewis form factor of the gear is}
  - {before: face, equation: L = sqrt(d_1^2 + d_2^2)/2, unless: {uses: [Sigma]}, text: The cone distance is}
  - {before: face, equation: L = d_1/(2*sin(delta_1)), when: {uses: [Sigma]}, text: The cone distance is}
  - {before: face, equation: cone_to_face = L/b, text: 'The face width is in proportion to the cone distance,'}
  - replaces: bending
    id: bending
    limit: FS*F_t <= sigma_o*K_v*b*pi*m*y*((L - b)/L)
    marks: 4
    text: With a factor for the taper of the teeth, Lewis's equation for their strength in bending is
    heading: Check for bending
    safe: The teeth are safe in bending.
    unsafe: The teeth are too weak in bending. Use a larger module or a stronger material.
  - replaces: beam-strength
    equation: F_b = sigma_o*b*pi*m*y*((L - b)/L)
    when: {uses: [F_b, FS_b]}
    marks: 2
    text: By Lewis's equation, with a factor for the taper, the beam strength of a tooth is
  - {before: radial-force, equation: r_m = (d_1 - b*sin(delta_1))/2, text: The tooth force acts at the middle of the face. There the radius of the pinion is}
  - {before: radial-force, equation: F_tm = F_t*d_1/(2*r_m), text: At that radius the same torque gives the tangential force}
  - {before: radial-force, equation: F_s = F_tm*tan(phi), text: The force that pushes the teeth apart is}
  - {before: radial-force, equation: F_a = F_s*sin(delta_1), text: 'Its part along the pinion shaft is the thrust on the pinion,'}
  - {replaces: radial-force, equation: F_r = F_s*cos(delta_1), text: 'Its part across the pinion shaft is the radial force on the pinion,'}
  - before: endurance-strength
    remark: With the shafts at a right angle, the thrust on the pinion is the radial force on the gear, and the radial force on the pinion is the thrust on the gear.
    if: F_a*F_r > 0
    unless: {given: [Sigma, delta_1, delta_2]}
  - before: buckingham
    remark: The axial thrust includes the service factor of {{ K_s.value }}. Divide by it for the thrust in steady running.
    if: K_s*F_a > F_a
    unless: {uses: [F_r]}
  - replaces: endurance-strength
    equation: F_en = sigma_en*b*pi*m*y*((L - b)/L)
    text: The endurance strength of a tooth of the weaker wheel is
  - {replaces: ratio-factor, equation: Q = 2*z_e2/(z_e1 + z_e2), text: The ratio factor of the formative gears is}
  - {replaces: wear-load, equation: F_w = contact_share*d_1*b*Q*K/cos(delta_1), marks: 2, text: The limiting load for wear is}
  - replaces: least-factor
    equation: K_min = FS*F_d*cos(delta_1)/(contact_share*d_1*b*Q)
    unless: {given: [FS_w]}
    text: For the wear load to reach the dynamic load, the load-stress factor must be at least
  - replaces: least-factor-with-margin
    equation: K_min = FS_w*F_d*cos(delta_1)/(contact_share*d_1*b*Q)
    when: {given: [FS_w]}
    text: To give this factor of safety against wear, the load-stress factor must be at least
  - {replaces: pinion-outside, equation: d_a1 = d_1 + 2*h_a*cos(delta_1), text: The outside diameter of the pinion is}
  - {replaces: gear-outside, equation: d_a2 = d_2 + 2*h_a*cos(delta_2), text: The outside diameter of the gear is}
  - {replaces: pinion-root, equation: d_f1 = d_1 - 2*h_f*cos(delta_1), text: The root diameter of the pinion is}
  - {replaces: gear-root, equation: d_f2 = d_2 - 2*h_f*cos(delta_2), text: The root diameter of the gear is}
  - {equation: delta_a1 = delta_1 + atan(h_a/L), text: The tips of the pinion's teeth lie on a cone of semi-angle}
  - {equation: delta_f1 = delta_1 - atan(h_f/L), text: The roots of the pinion's teeth lie on a cone of semi-angle}
  - id: undercut
    valid: 1.25*z_e1 >= 2*k_a/sin(phi)^2
    when: {drive: reducing}
    unless: {teeth: '14.5'}
    text: Teeth of this form are undercut when there are fewer than {{ right.value }}. The pinion acts as a spur gear of only {{ z_e1.value }}, so they are cut away deeply at the root, and the formulas for standard teeth do not hold. Use more teeth.
  - id: undercut
    valid: 1.25*z_e2 >= 2*k_a/sin(phi)^2
    when: {drive: increasing}
    unless: {teeth: '14.5'}
    text: Teeth of this form are undercut when there are fewer than {{ right.value }}. The gear acts as a spur gear of only {{ z_e2.value }}, so they are cut away deeply at the root, and the formulas for standard teeth do not hold. Use more teeth.
  - id: too-few-teeth
    valid: z_e1 >= 12
    when: {teeth: '14.5', drive: reducing}
    text: &too-few With a pressure angle of 14½° a wheel needs at least 12 teeth, even of the composite form, and this one acts as a spur gear of {{ left.value }}. Use more teeth.
  - {id: too-few-teeth, valid: z_e2 >= 12, when: {teeth: '14.5', drive: increasing}, text: *too-few}
  - remark: The pitch angle of the gear is over 90°, so it is an internal bevel gear, with its teeth on the inside of the cone.
    if: delta_2 > [90.1 deg]
  - warning: The face width `b` is not given, so it is worked as the least that will do, and the limiting load for wear only restates the load. Give `b`, or round it under `adopt`.
    if: abs(F_w - FS*F_d) < 0.00001*F_w
    when: {uses: [F_w], given: [P, T_1, T_2, F_t, F_d]}
    unless: {given: [b, face_ratio, cone_to_face, F_b, F_w, sigma_o, sigma_o1, sigma_o2]}
  # The margin over a third lets a face width be rounded up.
  - id: wide-face
    valid: b <= 0.36*L
    text: The face is {{ b.value }} wide on a cone distance of {{ L.value }}. It should be no more than a third of that distance, since the small ends of the teeth carry little load and are hard to cut.
  - remark: The face width of {{ b.value }} is over the usual limit, which is a third of the cone distance of {{ L.value }}.
    if: 0.336*L < b <= 0.36*L
  - id: cone-size
    exists: abs(m*z_1/(2*sin(delta_1)) - L) <= 0.005*L
    when: {given: [L]}
    unit: mm
    text: With a module of {{ m.value }} the wheels miss the cone distance of {{ L.value }} by {{ left.value }}. Change the numbers of teeth or the cone distance.
  - replaces: blank
    id: blank
    exists: abs(m*z_1 + 2*k_a*m*cos(delta_1) - d_a1) <= 0.005*d_a1
    when: {given: [d_a1]}
    unit: mm
    text: With a module of {{ m.value }} the pinion misses its outside diameter of {{ d_a1.value }} by {{ left.value }}.
  - id: gear-blank
    exists: abs(m*z_2 + 2*k_a*m*cos(delta_2) - d_a2) <= 0.005*d_a2
    when: {given: [d_a2]}
    unit: mm
    text: With a module of {{ m.value }} the tips of the gear's teeth miss their diameter of {{ d_a2.value }} by {{ left.value }}.

find: [delta_1, delta_2, m, d_1, d_2, L, b, F_t, P, F_d, F_en, F_w, h_a, h_f]

examples:
  - given: {P: 9 kW, N_1: 1200 rpm, z_1: 20, z_2: 50, sigma_o1: 85 MPa, sigma_o2: 55 MPa, cone_to_face: 3}
    options: {cut: accurate}
    find: [delta_1, m, d_1, d_2, L, b, F_t]
  - given: {P: 6 kW, N_1: 600 rpm, m: 5 mm, z_1: 24, z_2: 48, b: 40 mm, C: 120 N/mm, sigma_en: 350 MPa, K: 1.3 MPa}
    find: [F_tm, F_a, F_r, F_d, F_en, F_w, d_a1]
  - given: {m: 4 mm, z_1: 20, z_2: 40, Sigma: 60 deg}
    find: [delta_1, delta_2, L]
