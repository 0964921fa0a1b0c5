local sqrt, abs, floor = math.sqrt, math.abs, math.floor
local x, y, u, v, far = 1.0, 0.0, 0.0, 1.125, 0
for i = 1, 3000000 do
  local r = sqrt(x * x + y * y)
  local pull = 1 / (1024 * r * r * r)
  u = u - x * pull; v = v - y * pull
  x = x + u / 1024; y = y + v / 1024
  far = far + floor(abs(x))
end
print(far)
