// How a hole in the picture looks, where near or far has removed the ground.

const vec3 HOLE_COLOUR = vec3(0.2);
