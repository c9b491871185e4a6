<?php
/**
 * Plugin Name: MetaCast Player
 * Description: Plays MetaCast lectures with the [metacast src="…"] shortcode.
 * Version: 0.1.0
 * Requires PHP: 7.4
 * License: MIT
 */

namespace MetaCastPlayer;

defined( 'ABSPATH' ) || exit;

const SCRIPT = 'player/metacast-player.js';
const URLS   = array( 'src', 'poster', 'media-base', 'slide-base' );
const FLAGS  = array( 'autoplay', 'muted', 'loop', 'deep-link', 'resume' );
const TEXTS  = array( 'streaming', 'preload', 'crossorigin', 'start', 'type', 'layout', 'loading', 'theme', 'lang', 'dir' );

function is_on( string $flag ): bool {
	return ! in_array( strtolower( $flag ), array( 'false', '0', 'no' ), true );
}

function escape_url( string $url ): string {
	// esc_url() would take the first folder of a relative address for a host. Without a colon there is no scheme to check.
	return false === strpos( html_entity_decode( $url, ENT_QUOTES | ENT_HTML5 ), ':' ) ? esc_attr( $url ) : esc_url( $url, array( 'http', 'https' ) );
}

/** The attribute as HTML, or nothing. Any author may write a shortcode, so only the player's own attributes pass. */
function attribute( string $name, string $value ): string {
	if ( in_array( $name, FLAGS, true ) ) {
		return is_on( $value ) ? " $name" : '';
	}
	if ( in_array( $name, URLS, true ) ) {
		$escaped = escape_url( $value );
	} elseif ( in_array( $name, TEXTS, true ) || preg_match( '/^publishid-[\w-]+$/D', $name ) ) {
		// A template is no URL yet: esc_url() would drop the braces of {id}.
		$escaped = esc_attr( $value );
	} else {
		return '';
	}
	return '' === $escaped ? '' : " $name=\"$escaped\"";
}

/** Lets the browser fetch the document, and the chunk that plays a long MP4 or a stream, beside the script. */
function hints( array $values ): string {
	$keywords = array_map( 'strtolower', $values ) + array_fill_keys( array( 'loading', 'preload', 'streaming', 'crossorigin' ), '' );
	if ( 'lazy' === $keywords['loading'] || 'none' === $keywords['preload'] ) {
		return '';
	}
	$credentials = 'use-credentials' === $keywords['crossorigin'] ? 'use-credentials' : 'anonymous';
	$document    = '<link rel="preload" href="' . escape_url( $values['src'] ) . "\" as=\"fetch\" crossorigin=\"$credentials\">";
	$chunk       = is_on( $values['hls'] ?? 'no' ) ? 'hls' : 'mp4';
	if ( 'mp4' === $chunk && 'native' === $keywords['streaming'] ) {
		return $document;
	}
	return $document . '<link rel="modulepreload" href="' . esc_url( plugins_url( "player/metacast-player-$chunk.js", __FILE__ ) ) . '">';
}

/** Before WordPress 6.5, a shortcode without attributes gets an empty string. */
function shortcode( $written ): string {
	$values     = array();
	$attributes = array();
	foreach ( (array) $written as $name => $value ) {
		// A bare word, such as `loop`, comes as a numbered value.
		if ( is_int( $name ) ) {
			[ $name, $value ] = array( strtolower( $value ), '' );
		}
		$values[ $name ]     = $value;
		$attributes[ $name ] = attribute( $name, $value );
	}
	if ( empty( $attributes['src'] ) ) {
		return '<!-- [metacast] needs src="…" with the address of a document. -->';
	}

	// Enqueued here, the script reaches only the pages that show a player. Its time stamp outdates cached copies.
	$file = __DIR__ . '/' . SCRIPT;
	wp_enqueue_script( 'metacast-player', plugins_url( SCRIPT, __FILE__ ), array(), is_file( $file ) ? filemtime( $file ) : false, true );
	return hints( $values ) . '<metacast-player' . implode( $attributes ) . '></metacast-player>';
}

add_shortcode( 'metacast', __NAMESPACE__ . '\shortcode' );
