local sub, found = string.sub, 0
for n = 1, 400000 do
  local s, t = tostring(n), ""
  for i = #s, 1, -1 do t = t .. sub(s, i, i) end
  if s == t then found = found + 1 end
end
print(found)
