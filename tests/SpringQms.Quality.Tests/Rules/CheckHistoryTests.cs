using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Store;
using SpringQms.Quality.Traceability;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests.Rules;

/// <summary>Calibrations and checks of equipment in March 2026, decided and folded in memory.</summary>
public class CheckHistoryTests
{
    private const string Survey = "Uniformity survey";
    private const string Probes = "Thermocouples";

    private PlantDetails plant = new();
    private Gauge gauge = Gauge.Fold(null, new GaugeRegistered("G", "Tester") { Stamp = StampOf("gauge/G", 1, At(1)) });
    private EquipmentItem furnace = EquipmentItem.Fold(
        null,
        new EquipmentRegistered("F", new(EquipmentKind.Furnace, [Survey, Probes]))
        {
            Stamp = StampOf("equipment/F", 1, At(1)),
        }
    );

    [Theory]
    [InlineData(1, 8, 9)]
    [InlineData(1, 9, 8)]
    [InlineData(8, 1, 9)]
    [InlineData(8, 9, 1)]
    [InlineData(9, 1, 8)]
    [InlineData(9, 8, 1)]
    public void calibrations_give_the_same_result_in_any_order_of_entry(int first, int second, int third)
    {
        foreach (var (index, day) in new[] { first, second, third }.Index())
        {
            Calibrate(day, dueDay: day == 8 ? null : day + 20, entered: At(12, index));
        }

        Assert.Equal([(At(1), At(10))], Spans(gauge.SuspectPeriods()));
        Assert.Equal(Day(29), gauge.DueOn);
    }

    [Fact]
    public void a_pass_that_is_entered_on_its_day_ends_the_doubt_at_its_entry()
    {
        Calibrate(1, dueDay: 20, entered: At(1, 9));
        var pass = Calibrate(9, dueDay: 30, entered: At(9, 10));
        var failure = Calibrate(8, dueDay: null, entered: At(11));

        Assert.Equal([new(At(1), At(9, 10), failure.Stamp)], gauge.SuspectPeriods());
        Assert.Equal([null, "gauge/G"], new[] { pass, failure }.Select(one => ((IReachesLots)one).TraceKey));
    }

    [Fact]
    public void withdrawing_a_failure_takes_another_approver_and_ends_the_doubt()
    {
        Calibrate(1, dueDay: 20, entered: At(1, 9));
        var failure = Calibrate(8, dueDay: null, entered: At(8, 9));
        var command = new WithdrawCalibration("G", failure.Stamp.Version, "another gauge");
        var author = new Actor(failure.Stamp.By, "Author", [Role.Inspector, Role.Approver]);

        Assert.Equal(["FORBIDDEN"], command.Decide(gauge, Plant.Inspector).Faults.Codes());
        Assert.Equal(["OWN_WORK"], command.Decide(gauge, author).Faults.Codes());
        Withdraw(failure, At(9));

        Assert.Empty(gauge.SuspectPeriods());
        Assert.Equal(Day(20), gauge.DueOn);
        Assert.Equal(["NOT_FOUND"], command.Decide(gauge, Plant.Approver).Faults.Codes());
    }

    // The true calibration holds to the end of day 10, and the wrong one stood from 09:00 on day 5 until day 15.
    [Fact]
    public void a_withdrawn_pass_voids_only_the_time_that_no_other_pass_covers()
    {
        Calibrate(1, dueDay: 10, entered: At(1, 9));
        var withdrawal = Withdraw(Calibrate(5, dueDay: 30, entered: At(5, 9)), At(15));

        Assert.Equal([new(At(11), At(15).AddMilliseconds(1), withdrawal.Stamp)], gauge.SuspectPeriods());
        Assert.Equal(Day(10), gauge.DueOn);
    }

    [Fact]
    public void a_withdrawn_pass_no_longer_answers_the_failure_before_it()
    {
        Calibrate(1, dueDay: 30, entered: At(1, 9));
        var failure = Calibrate(4, dueDay: null, entered: At(4, 9));
        var withdrawal = Withdraw(Calibrate(5, dueDay: 30, entered: At(5, 9)), At(15));

        Assert.Equal(
            [
                new(At(1), DateTimeOffset.MaxValue, failure.Stamp),
                new SuspectPeriod(At(5, 9), At(15).AddMilliseconds(1), withdrawal.Stamp),
            ],
            gauge.SuspectPeriods()
        );
    }

    [Fact]
    public void a_wrong_due_date_is_put_right_without_voiding_the_readings_of_later_days()
    {
        var wrong = Calibrate(1, dueDay: 31, entered: At(2, 9));
        Calibrate(1, dueDay: 21, entered: At(15));
        Withdraw(wrong, At(15, 1));

        Assert.Empty(gauge.SuspectPeriods());
        Assert.Equal(Day(21), gauge.DueOn);
    }

    [Fact]
    public void a_failed_check_of_equipment_is_answered_only_by_a_pass_of_its_name()
    {
        Check(Survey, 2, dueDay: 30);
        Check(Probes, 5, dueDay: 30);
        var failure = Check(Survey, 8, dueDay: null);
        Check(Probes, 9, dueDay: 30);
        Assert.Equal([(At(2), DateTimeOffset.MaxValue)], Spans(furnace.SuspectPeriods()));

        Check("uniformity  SURVEY", 11, dueDay: 30);

        Assert.Equal([new(At(2), At(11, 9), failure.Stamp)], furnace.SuspectPeriods());
        Assert.Equal("machine/F", ((IReachesLots)failure).TraceKey);
    }

    // Berlin's clocks go forward on 29 March 2026, so day 30 ends there at 22:00 UTC.
    [Fact]
    public void a_check_is_overdue_until_it_is_made_and_after_its_due_date_in_the_plants_zone()
    {
        plant = new(TimeZone: "Europe/Berlin");
        Check(Survey, 2, dueDay: 30);
        Check(Probes, 3, dueDay: 31);

        Assert.Empty(furnace.ChecksOverdueAt(At(1).AddDays(-1)));
        Assert.Equal([Probes], furnace.ChecksOverdueAt(At(2, 12)));
        Assert.Empty(furnace.ChecksOverdueAt(At(30, 22).AddMinutes(-1)));
        Assert.Equal([Survey], furnace.ChecksOverdueAt(At(30, 22)));
    }

    [Fact]
    public void a_failure_stays_listed_when_its_check_is_dropped_from_the_equipment()
    {
        Check(Survey, 2, dueDay: null);
        Check(Probes, 2, dueDay: 5);
        var drop = new AmendEquipment("F", new(EquipmentKind.Furnace, []), "not needed");
        Store(drop.Decide(furnace), At(10));

        Assert.Equal(
            [(Survey, CheckStanding.CheckFailed)],
            DueCheck.AllOf(furnace, Day(11)).Select(check => (check.Name, check.Standing))
        );
        Assert.Single(furnace.SuspectPeriods());
        Assert.Equal([Probes], furnace.ChecksOverdueAt(At(9)));
        Assert.Empty(furnace.ChecksOverdueAt(At(11)));
    }

    [Theory]
    [InlineData("Uniformity servey", 5, 30, "NOT_FOUND")]
    [InlineData(Survey, 7, 30, "OUT_OF_RANGE")]
    [InlineData(Survey, 5, 4, "REQUIRED")]
    public void a_check_needs_a_known_name_a_past_day_and_a_later_due_date(string name, int day, int due, string code)
    {
        var command = new RecordEquipmentCheck("F", name, Day(day), Passed: true, Day(due));

        Assert.Equal([code], command.Decide(furnace, new(plant, At(5))).Faults.Codes());
    }

    private static DateOnly Day(int day) => new(2026, 3, day);

    private static DateOnly? Day(int? day) => day is { } given ? Day(given) : null;

    private static DateTimeOffset At(int day, int hour = 0) => new(2026, 3, day, hour, 0, 0, TimeSpan.Zero);

    private static Stamp StampOf(string stream, int version, DateTimeOffset at) =>
        new(stream, version, at, Plant.Inspector.Name, "test");

    private static IEnumerable<(DateTimeOffset, DateTimeOffset)> Spans(IEnumerable<SuspectPeriod> periods) =>
        periods.Select(period => (period.From, period.Until));

    /// <summary>One without a due day failed.</summary>
    private Entry Calibrate(int day, int? dueDay, DateTimeOffset entered)
    {
        var command = new RecordCalibration("G", Day(day), dueDay is not null, Day(dueDay));
        return Store(command.Decide(gauge, new(plant, entered)), entered);
    }

    private Entry Withdraw(Entry wrong, DateTimeOffset at) =>
        Store(new WithdrawCalibration("G", wrong.Stamp.Version, "wrong").Decide(gauge, Plant.Approver), at);

    /// <summary>It is entered at 09:00 on its day. One without a due day failed.</summary>
    private Entry Check(string name, int day, int? dueDay)
    {
        var command = new RecordEquipmentCheck("F", name, Day(day), dueDay is not null, Day(dueDay));
        return Store(command.Decide(furnace, new(plant, At(day, 9))), At(day, 9));
    }

    private Entry Store(EventsOrFaults decided, DateTimeOffset at)
    {
        Assert.Empty(decided.Faults);
        var entry = Assert.Single(decided.Events);
        var last = entry is GaugeEntry ? gauge.Updated : furnace.Updated;
        entry = entry with { Stamp = StampOf(last.Stream, last.Version + 1, at) };
        if (entry is GaugeEntry)
        {
            gauge = Gauge.Fold(gauge, entry);
        }
        else
        {
            furnace = EquipmentItem.Fold(furnace, entry);
        }

        return entry;
    }
}
