# Usage: ruby first.rb JOBS. See src/runner.rs for the protocol.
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
  kind, flags, *code_points = line.split
  text = code_points.map(&:to_i).pack("U*")
  if kind == "P"
    begin
      regex = Regexp.new(text, flags[1..])
      # Ruby compiles the pattern again for the encoding of the first text, and may refuse it only then.
      regex.match?("é")
      puts "ok"
    rescue Regexp::TimeoutError
      puts "ok"
    rescue RegexpError, ArgumentError => error
      regex = nil
      puts "error: #{error.message.b[0, 60].dump}"
    end
  else
    puts regex ? answer(regex, text) : "!"
  end
end
