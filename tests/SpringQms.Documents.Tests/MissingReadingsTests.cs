using static SpringQms.Documents.Tests.SheetSamples;

namespace SpringQms.Documents.Tests;

public class MissingReadingsTests
{
    [Fact]
    public void unknown_headings_under_a_block_of_particulars_are_named()
    {
        const string text =
            "Tester export\nLot\t9\nUnits\tlbf / in\n\nRun\tTime\tFree Length\tChannel A\tChannel B\tResult\n"
            + "1\t10:00:12\t2.52\t2.17\t33.5\tPASS\n2\t10:01:12\t2.51\t2.17\t34.3\tPASS";

        var fault = Assert.Single(Measure(File(text)).Faults);

        Assert.Matches("^row 5: .*not recognised: .*Channel A; Channel B;", fault.Message.En);
    }
}
