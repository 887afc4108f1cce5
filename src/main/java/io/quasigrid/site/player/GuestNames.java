package io.quasigrid.site.player;

import java.util.List;
import java.util.random.RandomGenerator;

/** Friendly names such as "Amber Otter 42". */
final class GuestNames {
    private static final List<String> QUALITIES = List.of("""
            Amber Azure Bold Brave Breezy Bright Calm Cedar Cheery Clever Coral Cosmic Cosy Curious Dapper Daring
            Eager Fleet Frosty Gentle Golden Happy Hazel Honest Indigo Ivory Jade Jolly Keen Kind Lively Lucky
            Lunar Maple Mellow Merry Misty Nimble Noble Olive Patient Plucky Polar Quick Quiet Rosy Sage Scarlet
            Silver Snowy Solar Spry Steady Sunny Swift Teal Tidy Velvet Violet Vivid Warm Wise Witty Zesty""".split("\\s+"));
    private static final List<String> ANIMALS = List.of("""
            Alpaca Badger Bison Crane Cricket Dolphin Dove Egret Elk Falcon Ferret Finch Fox Gazelle Gecko Hare
            Hedgehog Heron Ibex Ibis Jaguar Jay Kestrel Kiwi Koala Lark Lemur Llama Lynx Magpie Marmot Marten
            Moose Narwhal Newt Ocelot Orca Oriole Osprey Otter Owl Panda Pelican Penguin Plover Puffin Quail Quokka
            Raven Robin Salmon Seal Sparrow Stoat Swan Tapir Tern Tiger Toucan Turtle Walrus Wombat Wren Zebra""".split("\\s+"));
    private static final int MAX_DIGITS = 7;

    private GuestNames() {}

    /** Each collision adds a digit, so names stay short on a small site and free on a large one. */
    static PlayerName pick(RandomGenerator random, int collisions) {
        int bound = (int) Math.pow(10, Math.min(MAX_DIGITS, 2 + collisions));
        return PlayerName.parse(QUALITIES.get(random.nextInt(QUALITIES.size())) + " "
                + ANIMALS.get(random.nextInt(ANIMALS.size())) + " " + random.nextInt(bound / 10, bound));
    }
}
