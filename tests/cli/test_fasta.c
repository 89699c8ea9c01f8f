/* A genome file is read as its sequence. */
#include "support/shell.h"

#define SHIFTS " --ask shifts | tail -n 1"

/* ACGTACGTACGT, wrapped so that a line end cuts the second occurrence of ACGT. */
static const char WRAPPED[] = ">one ACGT\nACGTAC\ngtACGT\n";

TEST(the_header_the_line_ends_and_the_case_do_not_count)
{
    write_file("a.fa", WRAPPED);
    assert_prints("matchtrace solve kmp -p acgt --text-file a.fa" SHIFTS, "shifts: 0 4 8\n");
    assert_prints("matchtrace solve automaton -p ACGT --alphabet acgt --text-file a.fa" SHIFTS,
                  "shifts: 0 4 8\n");
    assert_prints("sed 's/$/\\r/' a.fa | matchtrace solve z -p ACGT --text-file - --text-format "
                  "fasta" SHIFTS,
                  "shifts: 0 4 8\n");
    write_file("old.FASTA", "; a remark\r> one\rAC GT\r\rAC");
    write_file("p.fna", ">primer\nG\nta\n");
    assert_prints("matchtrace solve kmp --pattern-file p.fna --text-file old.FASTA" SHIFTS,
                  "shifts: 2\n");
}

TEST(one_of_several_records_has_to_be_picked)
{
    write_file("b.fa", ">chr1 first\nAAC\n>chr10\nCAA\nC\n>chr2\n");
    assert_refuses("matchtrace solve kmp -p AC --text-file b.fa", "3 records: chr1, chr10, chr2");
    assert_prints("matchtrace solve kmp -p AC --text-file b.fa --record chr10" SHIFTS,
                  "shifts: 2\n");
    assert_refuses("matchtrace solve kmp -p AC --text-file b.fa --record chr", "no record 'chr'");
    assert_refuses("cat b.fa b.fa >c.fa; matchtrace solve kmp -p A --text-file c.fa --record chr1",
                   "c.fa:7: a second record");
}

TEST(what_is_no_fasta_is_refused_with_its_line)
{
    write_file("d.fa", ">one\r\nACGT\r\n61 ACGT\r\n");
    assert_refuses("matchtrace solve kmp -p AC --text-file d.fa", "d.fa:3: '6' cannot stand");
    assert_refuses(": >e.fa; matchtrace solve kmp -p AC --text-file e.fa", "has no record");
    assert_refuses("gzip -c d.fa >f.fa; matchtrace solve kmp -p AC --text-file f.fa", "compressed");
    assert_refuses("matchtrace solve kmp -p AC -t AC --record one", "--text-format fasta");
    assert_refuses("matchtrace solve kmp -p AC -t AC --text-format fasta", "was not given");
}

TEST(a_plain_text_that_looks_like_it_gets_a_warning)
{
    write_file("a.txt", WRAPPED);
    write_file("quote.txt", "> To be,\nor not to be\n");
    assert_mentions("matchtrace solve kmp -p ACGT --text-file a.txt 2>&1", "looks like FASTA");
    assert_prints("matchtrace solve kmp -p be --text-file quote.txt 2>&1 >/dev/null", "");
    assert_prints("cp a.txt a.fa; matchtrace solve kmp -p ACGT --text-file a.fa --text-format "
                  "plain 2>errors" SHIFTS "; cat errors",
                  "shifts: 5 10 19\n");
}

TEST(each_record_is_one_of_several_patterns)
{
    write_file("a.fa", WRAPPED);
    write_file("primers.fa", ">one\nGT\nac\n\n>two\r\nCG\r\n");
    assert_mentions("matchtrace solve aho-corasick --pattern-file primers.fa --text-file a.fa",
                    "matches GTAC: 2 6\nmatches CG: 1 5 9\n");
    assert_refuses("matchtrace solve kmp --pattern-file primers.fa --text-file a.fa", "2 records");
    write_file("gap.fa", ">one\nGT\n>two\n>three\nCG\n");
    assert_refuses("matchtrace solve aho-corasick --pattern-file gap.fa --text-file a.fa",
                   "pattern 2 is empty");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_header_the_line_ends_and_the_case_do_not_count),
        cmocka_unit_test(one_of_several_records_has_to_be_picked),
        cmocka_unit_test(what_is_no_fasta_is_refused_with_its_line),
        cmocka_unit_test(a_plain_text_that_looks_like_it_gets_a_warning),
        cmocka_unit_test(each_record_is_one_of_several_patterns),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
