#!/bin/sh
# samples.sh PROGRAM FOLDER   writes the lectures' examples as traces: the files of traces/.
set -eu

while read -r name run; do
    # shellcheck disable=SC2086 # the words of a command line
    "$1" trace $run -o "$2/$name.json"
done <<END
naive               naive -p aab -t acaabc
rabin-karp          rabin-karp -p 391 -t 483915786
rabin-karp-spurious rabin-karp -p 31415 -t 2359023141526739921 --modulus 13
automaton           automaton -p ababaca -t abababacaba
automaton-fast      automaton -p ababaca -t abababacaba --build fast
prefix-function     kmp -p ababaca -t bacbababaabcbab
kmp                 kmp -p abab -t baababcbaa
kmp-next            kmp-next -p BABABBAB -t ABABABABBABABABBABABBAB
quick-search        quick-search -p ABACABA -t ABABACABACABADABACABABA
horspool            horspool -p BARBER -t JIM_SAW_ME_IN_A_BARBERSHOP
boyer-moore         boyer-moore -p GCAGAGAG -t GCATCGCAGAGAGTATACAGTACG
z                   z -p abacaba -t abacabacabadaba
suffix-array        suffix-array -p ana -t banana
fm-index            fm-index -p ana -t banana
aho-corasick        aho-corasick -p he -p she -p his -p hers -t ushers
edit-distance       edit-distance -p match -t remachine
END
