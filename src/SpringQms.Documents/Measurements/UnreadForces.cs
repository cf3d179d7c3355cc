using SpringQms.Calculations.Process;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>Finds where a tester's file may hold a failing spring that its readings do not show.</summary>
internal static class UnreadForces
{
    public static IEnumerable<Text> Differences(
        TestedSprings springs,
        List<SpringTest> tests,
        List<DrawnLength> lengths,
        Verification verification
    )
    {
        foreach (var test in tests.Where(test => test.HasCollapsed))
        {
            yield return test.Spring.Place.Says(
                Translate("the force drops suddenly under load; if the spring broke, record the defect")
            );
        }

        foreach (var (index, point) in lengths.Index())
        {
            var name = Glossary.NameOf(point.Key);
            var isMeasured = tests.Exists(test => test.Forces[index] is not null);
            foreach (var test in tests.Where(test => test.HasForces))
            {
                // A tester stops at its greatest force, so the stiffest spring is the one that falls short.
                if (isMeasured && test.Forces[index] is null)
                {
                    yield return test.Spring.Place.Says(FallsShort(name));
                }

                var isSettled = springs.NamesCycles || test.PossibleNames is not [];
                var otherFails = !isSettled && test.OtherForces.Exists(forces => Fails(forces[index]));
                if (otherFails && !Fails(test.Forces[index]))
                {
                    yield return test.Spring.Place.Says(FailsOnOtherStroke(name));
                }
            }

            bool Fails(double? force) => verification.Fails(new Reading(point.Key, [force], springs.Units));
        }
    }

    private static Text FallsShort(Text force) =>
        Translate(
            $"{force}: this curve does not reach the required length, although other curves of the file do; "
                + $"test the spring again"
        );

    private static Text FailsOnOtherStroke(Text force) =>
        Translate(
            $"{force} is out of tolerance on a loading stroke that is not read; "
                + $"if the strokes are of different springs, number them in a column \"Specimen\""
        );
}
