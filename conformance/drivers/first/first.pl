# Usage: perl first.pl JOBS. See src/engines/translations/runner.rs for the protocol.
use strict;

my $regex;
while (my $line = <>) {
    my ($kind, undef, @code_points) = split ' ', $line;
    my $text = pack 'U*', @code_points;
    if ($kind eq 'P') {
        # An empty pattern would mean the last one that matched.
        $regex = eval { qr/(?:$text)/ };
        print $regex ? "ok\n" : 'error: ' . substr($@ =~ s/[^ -~]/ /gr, 0, 60) . "\n";
    } elsif (!$regex) {
        print "!\n";
    } elsif ($text =~ $regex) {
        print join(' ', map { defined $-[$_] ? "$-[$_],$+[$_]" : '-' } 0 .. $#+), "\n";
    } else {
        print "none\n";
    }
}
