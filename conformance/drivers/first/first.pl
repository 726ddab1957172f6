# Usage: perl first.pl JOBS. See src/runner.rs for the protocol.
#
# A search that loops for ever may never let a signal handler run, and can fill the memory. So a child process
# does the searches, the alarm kills it, and another child goes on from the next line.
use strict;
use POSIX qw(SIGALRM);

my $TIMEOUT_SECONDS = 1;
my @lines = <>;

sub decode {
    my (undef, undef, @code_points) = split ' ', shift;
    return pack 'U*', @code_points;
}

sub compile {
    my $pattern = decode(shift);
    # An empty pattern would mean the last one that matched.
    return eval { qr/(?:$pattern)/ };
}

sub answer {
    my ($regex, $text) = @_;
    alarm $TIMEOUT_SECONDS;
    my $spans = $text =~ $regex ? join(' ', map { defined $-[$_] ? "$-[$_],$+[$_]" : '-' } 0 .. $#+) : 'none';
    alarm 0;
    return $spans;
}

sub answer_from {
    my ($first) = @_;
    my $latest = $first;
    $latest-- until $lines[$latest] =~ /^P/;
    my $regex = compile($lines[$latest]);
    local $| = 1;
    for my $line (@lines[$first .. $#lines]) {
        if ($line =~ /^P/) {
            $regex = compile($line);
            print $regex ? "ok\n" : 'error: ' . substr($@ =~ s/[^ -~]/ /gr, 0, 60) . "\n";
        } else {
            print(($regex ? answer($regex, decode($line)) : '!') . "\n");
        }
    }
}

my $done = 0;
while ($done < @lines) {
    my $child = open(my $answers, '-|') // die "cannot fork: $!";
    if (!$child) {
        answer_from($done);
        exit;
    }
    while (my $answer = <$answers>) {
        print $answer;
        $done++;
    }
    last if close $answers;
    die "a search ended with status $?" if ($? & 127) != SIGALRM;
    print "!\n";
    $done++;
}
