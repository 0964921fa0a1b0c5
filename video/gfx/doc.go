// Package gfx draws shapes, images and text on true-colour canvases.
//
// The origin is the top left, and y grows downward. Coordinates are floats, as
// BASIC has them, and name the pixel that they fall in. Any value is safe: a
// shape with a NaN in it draws nothing, and a huge one is clipped before it is
// walked. Angles are radians, clockwise on the screen, with zero pointing right.
//
// Shapes have hard edges, so that what was drawn can be read back and flood
// filled, and a translucent shape blends each of its pixels once. All
// arithmetic is integer or unfused, so every processor draws the same pixels.
//
// Each operation returns the [Work] it did, which depends only on its arguments
// and on the canvas's visible state.
package gfx
