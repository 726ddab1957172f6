# Usage: ruby first.rb JOBS. See src/engines/translations/runner.rs for the protocol.
Regexp.timeout = 1

def answer(regex, text)
  match = regex.match(text) or return "none"
  (0...match.size).map { |group| match.begin(group) ? match.offset(group).join(",") : "-" }.join(" ")
rescue Regexp::TimeoutError
  "!"
end

$VERBOSE = nil
regex = nil
ARGF.each_line do |line|
  kind, _, *code_points = line.split
  text = code_points.map(&:to_i).pack("U*")
  if kind == "P"
    begin
      regex = Regexp.new(text)
      puts "ok"
    rescue RegexpError => error
      regex = nil
      puts "error: #{error.message[0, 60].dump}"
    end
  else
    puts regex ? answer(regex, text) : "!"
  end
end
