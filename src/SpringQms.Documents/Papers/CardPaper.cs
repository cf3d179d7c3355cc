using SpringQms.Calculations.Concluding;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Remedying;
using SpringQms.Calculations.Tolerances;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Pictures;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Routes;

namespace SpringQms.Documents.Papers;

/// <summary>
/// A calculation card: a first sheet that stands by itself, and the working of RTM 6 as its appendix.
/// </summary>
internal sealed class CardPaper(Paper paper, CardWords words, PrintedRevision subject)
{
    // The head row of the RTM's card; each kind shows those that it has.
    private static readonly string[][] Summary =
    [
        ["wireDiameter"],
        ["wireWidth", "wireHeight"],
        ["thickness", "width"],
        ["meanDiameter"],
        ["smallMeanDiameter", "largeMeanDiameter"],
        ["diameterRatio"],
        ["activeCoils"],
        ["freeLength"],
        ["coneHeight"],
        ["length"],
        ["stripLength"],
        ["deflection2", "deflection3"],
        ["angle2", "angle3"],
        ["force2", "force3"],
        ["moment2", "moment3"],
        ["momentMin", "momentMax"],
        ["allowableForce"],
        ["largestMandrel"],
        ["stress2", "stress3"],
        ["stressMax"],
        ["edgeStressI2", "edgeStressI3"],
        ["allowableStressMin", "allowableStressMax"],
    ];

    private readonly PaperTables tables = new(paper, words, subject.Basis.Assessment.Verification);
    private readonly CardAppendix appendix = new(paper, words, subject.Basis);
    private readonly Drawing drawing = subject.Basis.Drawing;
    private readonly Assessment assessment = subject.Basis.Assessment;
    private readonly Verification verification = subject.Basis.Assessment.Verification;

    public void Write(Diagnosis? diagnosis)
    {
        paper.Facts(
            (words.Translate("Name"), drawing.Name),
            (words.Translate("Kind"), words.Of(Glossary.NameOf(Spring.KindOf(drawing)))),
            (words.Translate("Material"), drawing.Material?.Designation ?? verification.Material),
            (words.Translate("Class"), $"{drawing.SpringClass}"),
            (
                words.Translate("Method"),
                words.MethodOf(drawing) is { } method
                    ? $"{method}; {words.Translate("formulas")} v{verification.MethodVersion}"
                    : null
            ),
            (words.Translate("Revision"), $"{subject.Revision}"),
            (words.Of(Terms.Say("customerDrawing")), drawing.CustomerDrawing),
            (words.Of(Terms.Say("customerRevision")), drawing.CustomerRevision)
        );
        Grounds();
        tables.Remedies(diagnosis);
        if (Spring.IsCalculated(drawing))
        {
            paper.Pictures(Sketch.Of(drawing, verification, words), LoadChart.Of(verification, words));
            paper.Say(words.Translate("Sizes are in mm. * For reference."));
            HeadRow();
            Tolerances();
            Settings();
        }
        else
        {
            Stock();
            Tolerances();
            appendix.Requirements();
        }

        if (subject.Card is { } card)
        {
            Signatures(card);
        }

        if (Spring.IsCalculated(drawing))
        {
            appendix.Write();
        }
    }

    private void Stock() =>
        paper.Facts([
            .. verification.Quantities.Select(size =>
                (words.WithUnit(size.Name, size.Unit), (string?)words.Of(size.Value))
            ),
        ]);

    private void Grounds()
    {
        var card = subject.Card;
        foreach (var paragraph in card is null ? [] : words.GroundsOf(card))
        {
            paper.Say(paragraph, isStressed: true);
        }

        tables.Proof(verification.Concluded(drawing, assessment.ToleranceCheck).Proof!, card?.OtherReason());
        if (assessment.Conclusion == Conclusion.Unfit)
        {
            tables.Checks(verification.Checks.Concat(assessment.ToleranceCheck.CountedChecks).Failures());
        }
    }

    private void Settings()
    {
        var made =
            from operation in RouteProposal.For(subject.Basis with { IsAsSigned = subject.Card is not null })
            from setting in operation.Settings
            where setting is { Nominal: not null, Origin: not SettingOrigin.Norm }
            select new Line(
                [
                    words.Of(operation.Kind.Name()),
                    words.Of(setting.Name),
                    words.Of(setting.Nominal, CardWords.ReadingDigits),
                    words.Of(Terms.Of(setting.Origin)),
                ],
                setting.IsUnproven()
            );
        paper.Title(
            subject.Basis switch
            {
                { Proven: { } trial } => words.Translate($"Settings to use, proven by trial {trial.Number}"),
                { Adoption: not null } => words.Translate("Settings, not proven by a trial"),
                _ => words.Translate("Settings for a trial, not proven"),
            }
        );
        paper.Table(
            [
                new(words.Translate("Operation"), 4),
                new(words.Translate("Setting"), 5.5),
                new(words.Translate("Set to"), 2, IsNumber: true),
                new(words.Translate("Grounds"), 5),
            ],
            made
        );
    }

    private void Signatures(Card card)
    {
        var trial = card.Content.ProvingTrial;
        tables.Signatures([
            .. words.Signed(words.Translate("Submitted the drawing"), card.Content.Submitted),
            .. words.Signed(words.Translate("Contested the calculation"), card.Content.Overruling?.Objection.Stamp),
            .. words.Signed(words.Translate("Recorded the trial"), trial?.Coiling.Stamp),
            .. words.Signed(words.Translate("Recorded the heat treatment"), trial?.HeatTreatment?.Stamp),
            .. words.Signed(words.Translate("Recorded the load test"), trial?.LoadTest?.Stamp),
            .. words.Signed(
                card.Content is { Adoption: not null, Waiver: null }
                    ? words.Translate("Adopted the part")
                    : words.Translate("Approved the card for production"),
                card.Approval.Stamp,
                card.Approval.ApproverName
            ),
        ]);

        // A report on a lot may still be open. Cards of methods 1 and 2 keep the heading that was signed.
        var heading = verification.KeepsSignedWording()
            ? words.Translate("Reports closed")
            : words.Translate("Reports up to that date");
        paper.Facts((heading, string.Join(", ", card.Content.Reports)));
        if (card.Content.Adoption?.Scan is { } scan)
        {
            paper.Say($"{words.Of(Terms.Say("scan"))}: {scan.Name}, SHA-256 {scan.Sha256}");
        }
    }

    private void HeadRow()
    {
        var groups = Summary
            .Select(keys => verification.Quantities.Where(quantity => keys.Contains(quantity.Key)).ToList())
            .Where(group => group.Count > 0)
            .Select(group => (Title: TitleOf(group), Value: ValueOf(group)))
            .ToList();
        paper.Title(words.Translate("Design sizes"));
        paper.Table(
            [
                .. groups.Select(group => new Heading(
                    group.Title,
                    4 + Math.Max(group.Value.Length, group.Title.Split(' ').Max(word => word.Length))
                )),
            ],
            [groups.Select(group => group.Value).ToArray()]
        );

        string TitleOf(List<Quantity> group)
        {
            var symbols = string.Join(" / ", group.Select(one => one.Symbol));
            return $"{symbols}, {words.UnitOf(group[0].Unit)}".TrimEnd(',', ' ');
        }

        string ValueOf(List<Quantity> group) =>
            string.Join(" / ", group.Select(one => words.Trade(one, verification.Checks)));
    }

    private void Tolerances()
    {
        var held = assessment.ToleranceCheck.TolerancesToHold.Where(one =>
            one.Origin is ToleranceOrigin.Stated or ToleranceOrigin.Widest or ToleranceOrigin.ForSorting
        );
        paper.Title(words.Translate("Tolerances"));
        paper.Table(
            [
                new(words.Translate("Characteristic"), 7),
                new(words.Translate("Nominal"), 2, IsNumber: true),
                new(words.Translate("Accepted within"), 3.5, IsNumber: true),
                new(words.Translate("Source"), 3),
            ],
            from one in verification.Characteristics
            where (one.Lower ?? one.Upper) is not null && !one.IsReference
            let place = verification.KeepsSignedWording() ? "" : words.PlaceOf(one.Key, verification)
            select new Line([
                words.WithUnit(one.Name, one.Unit) + place,
                words.Trade(one.Nominal, one.Unit),
                words.Of(verification.PrintedLimitsOf(one)),
                words.Cite(one.Source),
            ])
        );
        if (assessment.ToleranceCheck.Holding is { Way: HoldingWay.SetUpToWire } setUp)
        {
            paper.Say(setUp.Summary[words.Language]);
        }

        if (held.Select(one => $"{words.WithUnit(one.Name, one.Unit)} {words.Of(one)}").ToList() is [_, ..] tighter)
        {
            paper.Say($"{words.Translate("Tolerances to hold in production")}: {string.Join("; ", tighter)}.");
            if (!verification.KeepsSignedWording())
            {
                paper.Say(
                    words.Translate(
                        "The shop holds these tolerances to get the specified load, even where the size is "
                            + "for reference. Springs are accepted or rejected only by the table above."
                    )
                );
            }
        }
    }
}
