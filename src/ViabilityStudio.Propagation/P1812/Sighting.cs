using System.Runtime.CompilerServices;
using ViabilityStudio.Propagation.Diffraction;

namespace ViabilityStudio.Propagation.P1812;

/// <summary>How the samples between two antennas stand against the ray, on an Earth of one radius. It gives both the horizons and the Bullington edge.</summary>
/// <param name="TransmitterIndex">The transmitter's horizon. In sight, both indices are the sample of greatest ν.</param>
/// <param name="TransmitterExcess">How much steeper than the ray the transmitter's horizon is, in m per km; 0 in sight.</param>
/// <param name="NuRootM">ν of the edge times the root of the wavelength in m. It is −∞ with no sample between the antennas.</param>
internal readonly record struct Sighting(int TransmitterIndex, int ReceiverIndex, double TransmitterExcess, double ReceiverExcess, double NuRootM)
{
    public static Sighting Open { get; } = InSight(0, double.NegativeInfinity);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Sighting InSight(int index, double nuRootM) => new(index, index, 0, 0, nuRootM);

    /// <summary>The edge stands where the two horizon rays cross. Written in their excess slopes, its ν needs no division and holds at grazing too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Sighting Blocked(int transmitterIndex, int receiverIndex, double transmitterExcess, double receiverExcess, double lengthKm) => new(
        transmitterIndex,
        receiverIndex,
        transmitterExcess,
        receiverExcess,
        Math.Sqrt(double.MaxNative(0, 0.002 * lengthKm * transmitterExcess * receiverExcess)));

    /// <summary>For a place that stands <paramref name="aboveM"/> over the ray.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double NuRootMAt(double aboveM, double km, double lengthKm) => aboveM * Math.Sqrt(0.002 * lengthKm / (km * (lengthKm - km)));

    /// <param name="antennas">On the datum of <paramref name="heightM"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AboveRayM(double heightM, double km, double lengthKm, GroundLine antennas, double radiusKm) =>
        heightM + (500 * km * (lengthKm - km) / radiusKm) - antennas.StartM - ((antennas.EndM - antennas.StartM) * km / lengthKm);

    /// <summary>Looks at every sample between the two ends. Of equal horizons each antenna takes the nearest.</summary>
    public static Sighting Over(ReadOnlySpan<double> distancesKm, ReadOnlySpan<double> heightsM, GroundLine antennas, double radiusKm)
    {
        var lengthKm = distancesKm[^1];
        (int Index, double Value) forward = (0, double.NegativeInfinity), backward = forward, tightest = forward;
        for (var index = 1; index < heightsM.Length - 1; index++)
        {
            var km = distancesKm[index];
            var aboveM = AboveRayM(heightsM[index], km, lengthKm, antennas, radiusKm);
            var (fromStart, fromEnd, nuRootM) = (aboveM / km, aboveM / (lengthKm - km), NuRootMAt(aboveM, km, lengthKm));
            forward = fromStart > forward.Value ? (index, fromStart) : forward;
            backward = fromEnd >= backward.Value ? (index, fromEnd) : backward;
            tightest = nuRootM >= tightest.Value ? (index, nuRootM) : tightest;
        }

        return forward.Value > 0 ? Blocked(forward.Index, backward.Index, forward.Value, backward.Value, lengthKm) : InSight(tightest.Index, tightest.Value);
    }

    /// <summary>The Bullington loss (ITU-R P.1812, §4.3.1).</summary>
    public double LossDb(double lengthKm, double wavelengthM) => KnifeEdge.LossDb(NuRootM / Math.Sqrt(wavelengthM)) is > 0 and var edgeDb
        ? edgeDb + ((1 - Math.Exp(-edgeDb / 6)) * (10 + (0.02 * lengthKm)))
        : 0;

    /// <summary>Both horizons, over bare ground at the median radius.</summary>
    /// <param name="coastsKm">From each end to the sea.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Horizon Transmitter, Horizon Receiver) Horizons(ReadOnlySpan<double> distancesKm, GroundLine antennas, double radiusKm, (double Transmitter, double Receiver) coastsKm)
    {
        var lengthKm = distancesKm[^1];
        var (rise, dip) = ((antennas.EndM - antennas.StartM) / lengthKm, 500 * lengthKm / radiusKm);
        return (
            new Horizon(antennas.StartM, Horizon.AngleOf(TransmitterExcess + rise - dip), distancesKm[TransmitterIndex], coastsKm.Transmitter),
            new Horizon(antennas.EndM, Horizon.AngleOf(ReceiverExcess - rise - dip), lengthKm - distancesKm[ReceiverIndex], coastsKm.Receiver));
    }
}
