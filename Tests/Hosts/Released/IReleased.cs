namespace PluckerGen.Hosts;

/// <summary>The instance methods that every release generated at every dimension.</summary>
internal interface IReleased<TLine>
{
    TLine Corrected();

    TLine Corrected(double momentWeight);

    TLine WithUnitDirection();

    double KleinResidual();

    bool IsValid();
}
