# Usage: perl first.pl JOBS. See src/runner.rs for the protocol.
use strict;

my $TIMEOUT_SECONDS = 1;
$SIG{ALRM} = sub { die "out of time\n" };

sub answer {
    my ($regex, $text) = @_;
    alarm $TIMEOUT_SECONDS;
    my $spans = eval {
        $text =~ $regex ? join(' ', map { defined $-[$_] ? "$-[$_],$+[$_]" : '-' } 0 .. $#+) : 'none';
    };
    alarm 0;
    die $@ if $@ && $@ ne "out of time\n";
    return $spans // '!';
}

my $regex;
while (my $line = <>) {
    my ($kind, undef, @code_points) = split ' ', $line;
    my $text = pack 'U*', @code_points;
    if ($kind eq 'P') {
        # An empty pattern would mean the last one that matched.
        $regex = eval { qr/(?:$text)/ };
        print $regex ? "ok\n" : 'error: ' . substr($@ =~ s/[^ -~]/ /gr, 0, 60) . "\n";
    } else {
        print $regex ? answer($regex, $text) : '!', "\n";
    }
}
