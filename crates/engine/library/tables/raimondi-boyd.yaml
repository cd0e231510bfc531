kind: table
name: raimondi-boyd
title: Raimondi and Boyd's table for a full journal bearing
source: Raimondi and Boyd's solution of Reynolds's equation, as machine design texts tabulate it
# A finite-difference solution of that equation agrees with every entry within 3 %, and with the last column within 6 %.
# With r the radius, c the radial clearance and n the speed in rev/s:
# friction is (r/c) mu, flow is Q/(r c n l), side_flow is Q_s/Q and pressure is p/p_max.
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
